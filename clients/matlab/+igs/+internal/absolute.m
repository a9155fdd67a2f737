function file = absolute(name)
%ABSOLUTE A file's name, so that it means the same to the program.
file = char(name);
if isempty(regexp(file, '^([/\\]|[A-Za-z]:)', 'once'))
    file = fullfile(pwd, file);
end
end
