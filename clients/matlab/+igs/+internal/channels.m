function [file, options] = channels(H, options, folder)
%CHANNELS The file of the channels. Their axes are named in the options, unless the caller has done so.
if ischar(H) || isstring(H)
    file = igs.internal.absolute(H);
    return
end
H = igs.internal.doubles(H, 'H');
if ~any(isfield(options, {'axes', 'row_shape'}))
    axes = layout(H, options);
    if ~isempty(axes)
        options.axes = axes;
    end
end
file = fullfile(folder, 'H.mat');
save(file, 'H', '-v6');
end

function axes = layout(H, options)
% MATLAB drops trailing axes of length 1, so H(:,:,k,i) may have two or three.
axes = '';
if iscell(H)
    if ndims(H) == 3
        axes = 'rx,tx,draw';
    elseif ~isvector(H) && ismatrix(H{1})
        axes = 'rx,tx';
    end
elseif ndims(H) > 5
    error('igs:badInput', 'H: is %s, expected H(:,:,k,i) or H(:,:,k,i,draw); name other axes with ''axes''', ...
        mat2str(size(H)));
elseif ndims(H) == 5
    axes = 'rx-ant,tx-ant,rx,tx,draw';
elseif ndims(H) == 4 || ~isfield(options, 'users') || isequal(options.users, size(H, 3))
    axes = 'rx-ant,tx-ant,rx,tx';
    if size(H, 1) > 1 && ~any(isfield(options, {'users', 'serving'}))
        doubt(H);
    end
end
end

function doubt(H)
if ismatrix(H)
    warning('igs:reading', ['H is read as the one link of one user; say so with ''users'', 1. Give ''axes'', ' ...
        '''rx,tx'' for single-antenna links, or ''axes'', ''rx,tx-ant'' for a downlink']);
elseif ndims(H) == 3 && size(H, 1) == size(H, 2)
    warning('igs:reading', ['H(:,:,k) is read as a downlink; say so with ''users'', %d. Give ''axes'', ' ...
        '''rx,tx,draw'' for draws of single-antenna links'], size(H, 3));
end
end
