function a = audit(H, varargin)
%AUDIT Check that signals are feasible and stationary.
%   A = IGS.AUDIT(H, 'precoders', V, 'power', 10) audits the precoders V(:,:,k)
%   or V{k}, each with a row per transmit antenna and a column per stream.
%   A = IGS.AUDIT(H, 'covariances', Q, ...) audits covariances, complex N-by-N
%   or real 2N-by-2N. Improper signals add 'conjugate_precoders', or
%   'pseudo_covariances' to complex covariances. Draws come last.
%   A = IGS.AUDIT(H, S, ...) audits a result of IGS.SOLVE, or a file.
%
%   H is as for IGS.SOLVE. The other names are the flags of "igs audit --help"
%   with underscores. This passes a WMMSE that stopped within 1%:
%
%       a = igs.audit(H, 'precoders', V, 'power', 10, 'objective', 'sum-rate', ...
%                     'signaling', 'pgs', 'max_gain', 1);
%
%   A has passed, value, rates, gap, gain (what continuing adds to the value)
%   and findings (each failure's criterion and message).
%
%   See also IGS.SOLVE, IGS.CHECK_SOLVER.

positional = mod(numel(varargin), 2) == 1;
options = igs.internal.options(varargin(1 + positional:end));
solution = struct();
for name = {'precoders', 'conjugate_precoders', 'covariances', 'pseudo_covariances'}
    if isfield(options, name{1})
        solution.(name{1}) = options.(name{1});
        options = rmfield(options, name{1});
    end
end
if positional ~= isempty(fieldnames(solution))
    error('igs:badInput', 'igs.audit takes one of ''precoders'', ''covariances'' and a result of igs.solve');
elseif positional
    solution = varargin{1};
    if isfield(solution, 'signaling') && ~isfield(options, 'signaling')
        options.signaling = solution(1).signaling;
    end
end
[folder, cleaner] = igs.internal.scratch(); %#ok<ASGLU>
[file, options] = igs.internal.channels(H, options, folder);
[signals, options] = igs.internal.signals(solution, options, folder, 'solution');
a = igs.internal.call(struct('command', 'audit'), {file, signals}, options, folder);
end
