function varargout = check_solver(solver, varargin)
%CHECK_SOLVER Check a function that computes precoders.
%   IGS.CHECK_SOLVER(@my_wmmse, 'assume', 'classic,sum-rate') calls my_wmmse(c)
%   for many cases c, and expects the precoders V(:,:,k) or V{k} at which it has
%   converged. A failure is the error igs:checkFailed, with the diagnosis.
%
%   The function may return a struct instead, with the fields precoders and
%   conjugate_precoders; or complex covariances, with or without
%   pseudo_covariances; or real_covariances.
%
%   The names and the case are as for IGS.CHECK_RATES. A case has no signals,
%   and has c.objective and c.signaling.
%
%   See also IGS.CHECK_RATES, IGS.AUDIT.

[varargout{1:nargout}] = igs.internal.check('solve', solver, @result, varargin);
end

function text = result(answer, users)
if ~isstruct(answer)
    answer = struct('precoders', {answer});
elseif isfield(answer, 'complex_covariances')
    answer = struct('real_covariances', {answer.covariances});
end
each = @(name) cellfun(@matrix, perUser(answer.(name), name, users), 'UniformOutput', false);
list = @(items) ['[' strjoin(items, ',') ']'];
switch strjoin(sort(fieldnames(answer))', ' ')
    case 'precoders'
        text = ['{"precoders":' list(each('precoders')) '}'];
    case 'conjugate_precoders precoders'
        text = ['{"precoders":' list(each('precoders')) ',"conjugatePrecoders":' list(each('conjugate_precoders')) '}'];
    case 'real_covariances'
        text = ['{"covariances":' list(each('real_covariances')) '}'];
    case 'covariances'
        text = ['{"complex":' list(strcat('{"covariance":', each('covariances'), '}')) '}'];
    case 'covariances pseudo_covariances'
        pairs = strcat('{"covariance":', each('covariances'), ',"pseudoCovariance":', each('pseudo_covariances'), '}');
        text = ['{"complex":' list(pairs) '}'];
    otherwise
        error('igs:badAnswer', 'the answer has the fields %s, expected precoders, covariances or real_covariances', ...
            strjoin(fieldnames(answer)', ', '));
end
end

function parts = perUser(value, name, users)
if iscell(value)
    parts = value;
elseif users == 1 || ndims(value) > 2
    parts = num2cell(value, [1 2]);
elseif isvector(value)
    parts = num2cell(value);
else
    parts = num2cell(value, 1);
end
parts = parts(:)';
if numel(parts) ~= users || ~all(cellfun(@(part) isnumeric(part) && ismatrix(part), parts))
    error('igs:badAnswer', '%s: is a %s of size %s, expected a matrix for each of %d users', ...
        name, class(value), mat2str(size(value)), users);
end
end

function text = matrix(value)
rows = @(part) ['[' strjoin(cellfun(@igs.internal.numbers, num2cell(part, 2)', 'UniformOutput', false), ',') ']'];
if isempty(value)
    text = '[]';
elseif isreal(value)
    text = rows(value);
else
    text = ['{"re":' rows(real(value)) ',"im":' rows(imag(value)) '}'];
end
end
