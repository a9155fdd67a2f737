function report = check(op, subject, result, pairs)
%CHECK Put the cases of an operation to a function, and have the program judge all the answers.
%   RESULT(ANSWER, USERS) gives the JSON of an answer. Nothing reads standard input, which matlab -batch lacks.
if ~isa(subject, 'function_handle')
    error('igs:badInput', 'the function to check is a %s, expected a handle such as @my_rates', class(subject));
end
options = igs.internal.options(pairs);
[folder, cleaner] = igs.internal.scratch(); %#ok<ASGLU>
request = struct('command', 'verify', 'op', op);
files = {fullfile(folder, 'requests.jsonl'), fullfile(folder, 'answers.jsonl')};
cases = igs.internal.call(request, files(1), options, folder);
lines = cell(size(cases));
for n = 1:numel(cases)
    c = cases(n);
    c.serving = c.serving + 1;
    answer = subject(c);
    try
        lines{n} = sprintf('{"id":%s,"result":%s}\n', jsonencode(c.id), result(answer, numel(c.serving)));
    catch fault
        error('igs:checkFailed', 'FAILED %s: %s', c.id, fault.message);
    end
end
igs.internal.write(files{2}, [lines{:}]);
[~, last] = igs.internal.call(request, files, options, folder);
if last.exit ~= 0
    error('igs:checkFailed', '%s', last.text);
elseif nargout == 0
    fprintf('%s\n', last.text);
else
    report = struct('passed', true, 'text', last.text);
end
end
