function varargout = check_rates(rates, varargin)
%CHECK_RATES Check a function that computes rates.
%   IGS.CHECK_RATES(@my_rates, 'assume', 'classic') calls my_rates(c) for many
%   cases c, and expects the K rates in bits per complex channel use. A failure
%   is the error igs:checkFailed, with the diagnosis. A pass prints what it
%   covers, or returns that as R.text.
%
%   'assume' says what the function takes for granted. The other names are
%   flags of "igs verify --help" too. With 'equal-antennas', which 'classic'
%   and 'paper' include, a case has:
%
%       c.H(:,:,k,i)                 from transmitter i to receiver k
%       c.noise(:,:,k)               the receiver's noise covariance
%       c.power(k), c.weights(k)
%       c.covariances(:,:,k)         E[x*x']; also pseudo_covariances and
%                                    real_covariances, of [real(x); imag(x)]
%       c.precoders(:,:,k)           only under 'proper'
%       c.tx_amplitude(:,k)          also tx_phase_deg, tx_noise, and so on
%
%   Otherwise they are cells: c.H{k,i}, c.noise{k}.
%
%   See also IGS.CHECK_SOLVER.

[varargout{1:nargout}] = igs.internal.check('rates', rates, @result, varargin);
end

function text = result(rates, ~)
% The determinant of a Hermitian matrix may come out with an imaginary round-off.
roundOff = 1e-6;
if ~isnumeric(rates) || ~isvector(rates) || any(abs(imag(rates)) > roundOff)
    error('igs:badAnswer', 'rates: are not a vector of real numbers');
end
text = ['{"rates":' igs.internal.numbers(real(rates(:))) '}'];
end
