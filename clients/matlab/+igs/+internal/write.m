function write(file, text)
%WRITE Write text in UTF-8.
[stream, reason] = fopen(file, 'w');
if stream < 0
    error('igs:fault', 'cannot write %s: %s', file, reason);
end
fwrite(stream, unicode2native(text, 'UTF-8'));
fclose(stream);
end
