function [results, last] = call(request, files, options, folder)
%CALL Have the program answer a request. Returns a struct array of the results, and the last frame.
request.files = files;
request.directory = pwd;
request.pair = '''%s'', ''%s''';
request.names = {};
for name = {'H', 'solution', 'start'}
    request.names(end + (1:2)) = {fullfile(folder, [name{1} '.mat']), name{1}};
end
request.options = struct();
for name = fieldnames(options)'
    request.options.(name{1}) = words(options.(name{1}), name{1});
end
igs.internal.write(fullfile(folder, 'request.json'), jsonencode(request));
igs.internal.launch(folder);
[results, last] = igs.internal.reply(fullfile(folder, 'reply'));
for n = 1:numel(last.warnings)
    warning('igs:remark', '%s', last.warnings{n});
end
badInput = 2;
if last.exit == badInput
    error('igs:badInput', '%s', withServing(last.error, options));
elseif last.exit > badInput
    error('igs:fault', '%s', last.error);
end
end

function list = words(value, name)
% A matrix is refused, since its entries in a row could pass for one number per user.
if ischar(value) || iscellstr(value)
    list = reshape(cellstr(value), 1, []);
elseif (isnumeric(value) || islogical(value)) && sum(size(value) > 1) <= 1 && ~any(imag(value(:)))
    format = '%.17g';
    if isinteger(value)
        format = '%d';
    end
    list = arrayfun(@(number) sprintf(format, number), full(real(value(:)')), 'UniformOutput', false);
else
    error('igs:badInput', '%s: is a %s of size %s, expected text or a vector of real numbers', ...
        name, class(value), mat2str(size(value)));
end
end

function message = withServing(message, options)
% The program counts transmitters from 0.
if isempty(strfind(message, 'serving')) %#ok<STREMP>
    return
elseif isfield(options, 'serving')
    served = options.serving(:)';
    message = sprintf('serving: is %s, or %s as the program counts. %s', mat2str(served + 1), mat2str(served), message);
else
    message = strrep(message, 'from 0', 'from 1');
end
end
