function [folder, cleaner] = scratch()
%SCRATCH A folder for the files of one call, which lasts as long as CLEANER.
folder = tempname();
[made, reason] = mkdir(folder);
if ~made
    error('igs:fault', 'cannot make %s: %s', folder, reason);
end
cleaner = onCleanup(@() remove(folder));
end

function remove(folder)
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end
