function test_client()
%TEST_CLIENT The package, against the textbook's formulas. Every call starts a JVM, so each checks much at once.
pgs = {'power', 10, 'objective', 'sum-rate', 'signaling', 'pgs'};
newton = [pgs, {'method', 'newton'}];
rng(1);
warning('off', 'backtrace');

% Equal lengths on every axis, so that only the stated order can be right.
H = rayleigh(2, 2, 2, 2, 2);
s = igs.solve(H, newton{:});
assert(isequal(size(s), [2 1]));
for d = 1:2
    agree(s(d), H(:, :, :, :, d), 1:2);
end
a = igs.audit(H, 'precoders', cat(4, s.precoders), pgs{:});
assert(all([a.passed]) && numel(a) == 2);
V = rayleigh(2, 2, 2);
a = igs.audit(H(:, :, :, :, 1), 'precoders', V, pgs{:});
assert(~a.passed && a.gain > 0.1 && strcmp(a.findings(1).criterion, 'stationary'));
assert(norm(a.rates - rates(H(:, :, :, :, 1), outer(V), 1:2)) < 1e-9);

% A column per user, with as many users as antennas.
H = rayleigh(1, 2, 2, 2);
W = rayleigh(2, 2);
a = igs.audit(H, 'precoders', W, 'solution_axes', 'tx-ant,user', pgs{:});
assert(norm(a.rates - rates(H, outer(reshape(W, 2, 1, 2)), 1:2)) < 1e-9);

% Cells, two transmitters for three users, and improper signals.
H = {rayleigh(1, 2), rayleigh(1, 3); rayleigh(2, 2), rayleigh(2, 3); rayleigh(1, 2), rayleigh(1, 3)};
agree(igs.solve(H, 'serving', [2 1 2], newton{:}), H, [2 1 2]);
impaired = {'serving', [2 1 2], 'snr_db', [10; 5], 'tx_amplitude', 0.6};
s = igs.solve(H, 'method', 'newton', impaired{:});
assert(norm(s.pseudo_covariances{2}) > 0.01);
a = igs.audit(H, s, impaired{:});
assert(a.passed && abs(a.value - s.value) < 1e-6);

% MATLAB drops the trailing axes of a downlink and of one user.
H = single(rayleigh(1, 4, 3));
agree(igs.solve(H, newton{:}), double(H), [1 1 1]);
h = [3 0 -4];
b = igs.bound(int8(h), 'power', 1);
assert(strcmp(b.status, 'proved') && abs(b.lower - log2(26)) < 0.01 && b.upper > log2(26) - 1e-9);

name = 'it''s "$(H)" `x`.mat';
fails(@() igs.solve(h, 'power', -1), 'igs:badInput', '^power: is -1');
fails(@() igs.solve(H, 'power', 1, 'serving', [1 2 1]), 'igs:badInput', '^serving: is \[1 2 1\]');
fails(@() igs.solve(H, 'power', ones(3)), 'igs:badInput', '^power: ');
fails(@() igs.solve(H, 'power'), 'igs:badInput', 'pairs');
s = igs.solve(h, 'power', 1, 'output', name);
saved = load(name);
delete(name);
assert(saved.value == s.value);

r = igs.check_rates(@(c) rates(c.H, c.covariances, c.serving, c.noise), 'assume', 'classic', 'with', 'serving');
assert(r.passed && ~isempty(regexp(r.text, 'PASS: \d\d+ passed', 'once')));
inNats = @(c) log(2) * rates(c.H, c.covariances, c.serving, c.noise);
fails(@() igs.check_rates(inNats, 'assume', {'ideal-iq', 'no-tx-noise', 'proper'}), 'igs:checkFailed', 'Diagnosis: nats');
fails(@() igs.check_rates(@(c) error('mine:own', 'my own'), 'assume', 'classic'), 'mine:own', 'my own');
wmmse = @(c) textbook_wmmse(cells(c.H), c.power, c.weights, real(c.noise(1)));
few = {'assume', 'classic,sum-rate', 'only', {'solve/*-1', 'solve/*-2', 'solve/*-3'}};
r = igs.check_solver(wmmse, few{:});
assert(r.passed);
fails(@() igs.check_solver(@(c) ones(size(c.H, 2), 1, numel(c.power)) / 1e3, few{:}), 'igs:checkFailed', 'FAIL: ');
disp('the MATLAB client passed');
end

function H = rayleigh(varargin)
H = (randn(varargin{:}) + 1i * randn(varargin{:})) / sqrt(2);
end

function agree(s, H, serving)
assert(strcmp(s.status, 'stationary') && s.value > 1);
assert(norm(s.rates - rates(H, outer(s.precoders), serving)) < 1e-8);
assert(norm(s.rates - rates(H, s.complex_covariances, serving)) < 1e-8);
end

function Q = outer(V)
Q = cellfun(@(v) v * v', cells(V), 'UniformOutput', false);
end

function parts = cells(array)
parts = array;
if ~iscell(array)
    parts = reshape(num2cell(array, [1 2]), size(array, 3), []);
end
end

function R = rates(H, Q, serving, noise)
H = cells(H);
Q = cells(Q);
R = zeros(numel(Q), 1);
for k = 1:numel(Q)
    total = eye(size(H{k, 1}, 1));
    if nargin > 3
        noise = cells(noise);
        total = noise{k};
    end
    heard = @(i) H{k, serving(i)} * Q{i} * H{k, serving(i)}';
    for i = 1:numel(Q)
        total = total + heard(i);
    end
    R(k) = log2(det(total) / det(total - heard(k)));
end
end

function fails(action, identifier, pattern)
try
    action();
catch fault
    assert(strcmp(fault.identifier, identifier) && ~isempty(regexp(fault.message, pattern, 'once')), '%s', fault.message);
    return
end
error('%s did not fail', func2str(action));
end
