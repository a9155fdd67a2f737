function s = solve(H, varargin)
%SOLVE Find the transmit signals for some channels.
%   S = IGS.SOLVE(H, 'power', 10) solves the network in which H(:,:,k,i) leads
%   from transmitter i to receiver k, with a row per receive antenna. Cells
%   H{k,i} let users differ in antennas. With draws last, as in H(:,:,k,i,d),
%   S(d) is the solution of draw d. 'axes' names another layout, such as
%   'rx,tx' for a matrix of single-antenna links. H may also name a file.
%
%   The names are the flags of "igs solve --help" with underscores:
%
%       s = igs.solve(H, 'snr_db', 10, 'objective', 'sum-rate', 'signaling', 'pgs');
%
%   'serving' counts transmitters from 1. 'start' takes a solution, or a struct
%   with the field precoders or covariances.
%
%   S has status, value, gap and rates, and for each user k:
%       precoders(:,:,k), conjugate_precoders(:,:,k)  A and B of x = A*s + B*conj(s)
%       covariances(:,:,k)                            real, of [real(x); imag(x)]
%       complex_covariances(:,:,k)                    E[x*x']
%       pseudo_covariances(:,:,k)                     E[x*x.']
%   These are cells where users differ in transmit antennas.
%
%   See also IGS.AUDIT, IGS.BOUND.

options = igs.internal.options(varargin);
[folder, cleaner] = igs.internal.scratch(); %#ok<ASGLU>
if isfield(options, 'start')
    [start, options] = igs.internal.signals(options.start, options, folder, 'start');
    options.start = start;
end
[file, options] = igs.internal.channels(H, options, folder);
s = igs.internal.call(struct('command', 'solve'), {file}, options, folder);
end
