function b = bound(H, varargin)
%BOUND Bracket the global optimum.
%   B = IGS.BOUND(H, 'snr_db', 10) returns B.lower, which the signals in B
%   reach, and B.upper, which no feasible signals exceed. B.status is 'proved'
%   if the two are within 'gap', and 'time-limit' if 'seconds' ran out first.
%
%   H and the signals are as for IGS.SOLVE. The names are the flags of
%   "igs bound --help" with underscores.
%
%   See also IGS.SOLVE.

[folder, cleaner] = igs.internal.scratch(); %#ok<ASGLU>
[file, options] = igs.internal.channels(H, igs.internal.options(varargin), folder);
b = igs.internal.call(struct('command', 'bound'), {file}, options, folder);
end
