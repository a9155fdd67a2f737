function text = numbers(values)
%NUMBERS A vector as a JSON list, with the 17 digits that Octave's jsonencode does not give.
text = sprintf('%.17g,', full(double(values)));
text = ['[' strrep(text(1:end - 1), 'Inf', 'Infinity') ']'];
end
