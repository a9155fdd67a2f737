function [file, options] = signals(solution, options, folder, name)
%SIGNALS The file of a result, of a struct of precoders or covariances, or of an array of either with one per draw.
if ischar(solution) || isstring(solution)
    file = igs.internal.absolute(solution);
    return
end
fields = {'precoders', 'conjugate_precoders', 'covariances', 'pseudo_covariances'};
variables = {'precoder', 'conjugatePrecoder', 'covariances', 'pseudoCovariance'};
given = isfield(solution, fields);
isResult = all(given);
given(3:4) = given(3:4) & ~isResult;
if ~(given(1) && ~any(given(3:4))) && ~(given(3) && ~any(given(1:2)))
    error('igs:badInput', ['%s: expected a result of igs.solve; or precoders, perhaps with conjugate_precoders; ' ...
        'or covariances, perhaps with pseudo_covariances'], name);
end
content = struct();
named = isfield(options, 'solution_axes');
for n = find(given)
    draws = arrayfun(@(draw) cells(draw.(fields{n}), fields{n}, isResult, named), solution(:)', 'UniformOutput', false);
    content.(variables{n}) = [draws{:}];
    if iscell(draws{1}) && ~isvector(content.(variables{n})) && ~named
        options.solution_axes = 'user,draw';
    end
end
file = fullfile(folder, [name '.mat']);
save(file, '-struct', 'content', '-v6');
end

function value = cells(value, name, isResult, named)
% Cells {user, draw} can be read in one way only. What a plain matrix holds, the program tells from the network.
value = igs.internal.doubles(value, name);
if ~iscell(value) && ~named && (isResult || ndims(value) > 2)
    value = reshape(num2cell(value, [1 2]), size(value, 3), []);
end
end
