function textbook_adapter(requestFile, answerFile)
%TEXTBOOK_ADAPTER Answer the requests of: igs verify --assume classic,sum-rate --write-requests FILE

matrices = @(list) arrayfun(@(m) m.re + 1i * m.im, list, 'UniformOutput', false);
file = fopen(answerFile, 'w');
for line = regexp(fileread(requestFile), '[^\r\n]+', 'match')
    request = jsondecode(line{1});
    reply = struct('id', request.id);
    if strcmp(request.op, 'rates')
        s = request.scenario;
        reply.result.rates = textbook_rates(matrices(s.channels), matrices(request.precoders), s.rx(1).noise.re(1));
    elseif strcmp(request.op, 'solve')
        s = request.scenario;
        V = textbook_wmmse(matrices(s.channels), s.power, s.problem.weights, s.rx(1).noise.re(1));
        reply.result.precoders = cellfun(@(v) struct('re', real(v), 'im', imag(v)), V);
    else
        reply.skip = 'not implemented';
    end
    fprintf(file, '%s\n', jsonencode(reply));
end
fclose(file);
end
