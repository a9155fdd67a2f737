function [results, last] = reply(file)
%REPLY Read the frames of a reply, which the class igs.cli.serve.Frame describes.
stream = fopen(file, 'r', 'ieee-le', 'UTF-8');
closer = onCleanup(@() fclose(stream));
parts = {};
last = jsondecode(fgetl(stream));
while ~isfield(last, 'exit')
    parts{end + 1} = decode(last.result, fread(stream, last.bytes / 8, 'double')); %#ok<AGROW>
    last = jsondecode(fgetl(stream));
end
results = joined(parts);
end

function value = decode(node, numbers)
value = node;
if ~isfield(node, 'outer')
    for name = fieldnames(node)'
        for n = 1:numel(node)
            if isstruct(node(n).(name{1}))
                value(n).(name{1}) = decode(node(n).(name{1}), numbers);
            end
        end
    end
elseif isfield(node, 'cells')
    value = arrayfun(@(entry) decode(entry, numbers), node.cells, 'UniformOutput', false);
    value = reshape(value, [flipud(node.outer)' 1]);
    if numel(node.outer) == 2
        value = value.';
    end
else
    % The numbers are in C order with the users first, and MATLAB has the antennas first.
    lengths = [node.outer; node.inner]';
    count = prod(lengths);
    if node.complex
        value = complex(numbers(node.at + (1:2:2 * count)), numbers(node.at + (2:2:2 * count)));
    else
        value = numbers(node.at + (1:count)');
    end
    if numel(lengths) > 1
        inner = numel(node.inner);
        value = permute(reshape(value, lengths(end:-1:1)), [inner:-1:1, numel(lengths):-1:inner + 1]);
    end
end
end

function results = joined(parts)
% Only some draws have a field such as message, and the others get it empty.
names = cellfun(@fieldnames, parts, 'UniformOutput', false);
names = unique(vertcat({}, names{:}), 'stable');
for n = 1:numel(parts)
    for name = names(~isfield(parts{n}, names))'
        parts{n}.(name{1}) = [];
    end
end
results = vertcat(parts{:});
end
