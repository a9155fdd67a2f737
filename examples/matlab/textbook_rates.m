function R = textbook_rates(H, V, sigma2)
%TEXTBOOK_RATES Rates of the MIMO interference channel, as most papers' code has them.
%   Written for one setting, with no guards: ideal hardware, proper signals, the same antennas and noise for every user.
%   H{k,i} leads from transmitter i to receiver k, and V{k} is user k's precoder.

K = numel(V);
Nr = size(H{1, 1}, 1);
R = zeros(K, 1);
for k = 1:K
    J = sigma2 * eye(Nr);
    for i = [1:k - 1, k + 1:K]
        J = J + H{k, i} * V{i} * V{i}' * H{k, i}';
    end
    R(k) = log2(real(det(eye(Nr) + H{k, k} * V{k} * V{k}' * H{k, k}' / J)));
end
end
