function given = options(pairs)
%OPTIONS Name-value pairs as a struct. An empty value leaves its default.
if mod(numel(pairs), 2) == 1
    error('igs:badInput', 'the options are an odd number of arguments, expected pairs such as ''power'', 10');
end
given = struct();
for n = 1:2:numel(pairs)
    [name, value] = pairs{n:n + 1};
    if ~(ischar(name) || isstring(name)) || isempty(regexp(char(name), '^[A-Za-z][\w-]*$', 'once'))
        error('igs:badInput', 'option %d has no name, expected pairs such as ''power'', 10', (n + 1) / 2);
    end
    if isstring(value)
        value = convertStringsToChars(value);
    end
    if ~isempty(value)
        given.(strrep(lower(char(name)), '-', '_')) = value;
    end
end
if isfield(given, 'serving') && isnumeric(given.serving)
    if any(given.serving(:) == 0)
        warning('igs:reading', 'serving has a 0, so it is read as counting from 0; MATLAB''s indices count from 1');
    else
        given.serving = double(given.serving) - 1;
    end
elseif isfield(given, 'serving')
    error('igs:badInput', 'serving: is a %s, expected each user''s transmitter as a number from 1', class(given.serving));
end
end
