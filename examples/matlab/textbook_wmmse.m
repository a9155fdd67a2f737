function V = textbook_wmmse(H, P, alpha, sigma2)
%TEXTBOOK_WMMSE Maximise alpha' * textbook_rates under the budgets P, until an iteration gains less than 1e-3.

K = numel(P);
[Nr, Nt] = size(H{1, 1});
d = min(Nr, Nt);
[U, W, V] = deal(cell(K, 1));
for k = 1:K
    V{k} = sqrt(P(k) / d) * eye(Nt, d);
end
value = alpha' * textbook_rates(H, V, sigma2);
for iteration = 1:200
    for k = 1:K
        J = sigma2 * eye(Nr);
        for i = 1:K
            J = J + H{k, i} * V{i} * V{i}' * H{k, i}';
        end
        U{k} = J \ (H{k, k} * V{k});
        W{k} = inv(eye(d) - U{k}' * H{k, k} * V{k});
    end
    for k = 1:K
        A = zeros(Nt);
        for j = 1:K
            A = A + alpha(j) * H{j, k}' * U{j} * W{j} * U{j}' * H{j, k};
        end
        B = alpha(k) * H{k, k}' * U{k} * W{k};
        low = 0;
        high = 100;
        while high - low > 1e-6
            mu = (low + high) / 2;
            V{k} = (A + mu * eye(Nt)) \ B;
            if norm(V{k}, 'fro')^2 > P(k)
                low = mu;
            else
                high = mu;
            end
        end
    end
    previous = value;
    value = alpha' * textbook_rates(H, V, sigma2);
    if abs(value - previous) < 1e-3
        break
    end
end
end
