function igs_adapter(requestFile, answerFile)
%IGS_ADAPTER Answer the igs conformance protocol from MATLAB or Octave.
%   IGS_ADAPTER reads one JSON request per line and prints one reply per line:
%
%       igs verify --impl 'octave-cli --no-history --path examples/matlab --eval igs_adapter'
%
%   IGS_ADAPTER(REQUESTFILE, ANSWERFILE) does the same through files, from a running session or
%   from matlab -batch, which cannot read standard input:
%
%       igs verify --write-requests requests.jsonl
%       matlab -batch "igs_adapter('requests.jsonl', 'answers.jsonl')"
%       igs verify --answers answers.jsonl
%
%   To check your own code, call it from IGS_ANSWER.

if nargin == 0
    if exist('batchStartupOptionUsed') && batchStartupOptionUsed %#ok<EXIST>
        error('matlab -batch cannot read requests; go through files, as "help igs_adapter" shows');
    end
    line = readInput();
    while ischar(line)
        fprintf('%s\n', reply(line));
        if exist('OCTAVE_VERSION', 'builtin')
            fflush(stdout);
        end
        line = readInput();
    end
    return
end
lines = regexp(fileread(requestFile), '[^\r\n]+', 'match');
[file, reason] = fopen(answerFile, 'w');
assert(file >= 0, 'cannot write %s: %s', answerFile, reason);
closer = onCleanup(@() fclose(file));
for n = 1:numel(lines)
    fprintf(file, '%s\n', reply(lines{n}));
end
end

function line = readInput()
% Octave's fgetl would wait for the first character of the next request.
try
    line = input('', 's');
catch
    line = -1;
end
if isempty(line)
    line = -1;
end
end

function text = reply(line)
request = jsondecode(line);
if ~isempty(regexp(line, '"(serving|antennaPower|totalPower|distortion|iqimbal)":', 'once'))
    text = jsonencode(struct('id', request.id, 'skip', 'only the model of the paper is implemented'));
    return
end
try
    result = igs_answer(igs_read(request));
    if isempty(result)
        text = jsonencode(struct('id', request.id, 'skip', [request.op ' is not implemented']));
    else
        text = ['{"id":' jsonencode(request.id) ',"result":' encode(result) '}'];
    end
catch fault
    text = jsonencode(struct('id', request.id, 'error', fault.message));
end
end

function text = encode(value)
% As jsonencode, whose flattened vectors igs accepts, but with all 17 digits: Octave 7 rounds 1e-16 to 0.
if isstruct(value)
    parts = cellfun(@(key) ['"' key '":' encode(value.(key))], fieldnames(value)', 'UniformOutput', false);
    text = ['{' strjoin(parts, ',') '}'];
elseif iscell(value)
    text = ['[' strjoin(cellfun(@encode, value(:)', 'UniformOutput', false), ',') ']'];
elseif isscalar(value)
    text = sprintf('%.17g', value);
elseif isvector(value)
    text = sprintf('%.17g,', value);
    text = ['[' text(1:end - 1) ']'];
else
    text = encode(num2cell(value, 2));
end
end
