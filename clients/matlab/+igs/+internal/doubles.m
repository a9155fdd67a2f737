function value = doubles(value, name)
%DOUBLES An array, or cells of them, in the one class that both MATLAB and Octave save alike.
if iscell(value) && ~isempty(value)
    value = cellfun(@(part) igs.internal.doubles(part, name), value, 'UniformOutput', false);
elseif isnumeric(value) && ~isempty(value)
    value = full(double(value));
else
    error('igs:badInput', '%s: has a %s of size %s, expected numbers', name, class(value), mat2str(size(value)));
end
end
