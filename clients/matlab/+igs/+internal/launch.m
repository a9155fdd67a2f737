function launch(folder)
%LAUNCH Run the program on the request in a folder. Its progress appears as it comes.
%   The paths go through the environment, so that no shell reads anything into them.
[program, prefix] = launcher();
setenv('IGS_CALL_PROGRAM', program);
setenv('IGS_CALL_FOLDER', folder);
if ispc
    start = '"%IGS_CALL_PROGRAM%"';
    rest = ' serve "%IGS_CALL_FOLDER%" < NUL';
else
    start = [prefix '"$IGS_CALL_PROGRAM"'];
    rest = ' serve "$IGS_CALL_FOLDER" < /dev/null';
end
status = system([start rest]);
if status ~= 0
    [cannotStart, cause] = system([start ' --version 2>&1']);
    if ~cannotStart
        cause = 'its message is above';
    end
    error('igs:fault', '%s ended with exit code %d: %s', program, status, strtrim(cause));
end
end

function [program, prefix] = launcher()
% The package lies in clients/matlab of a checkout or a release archive, or has been copied elsewhere.
home = mfilename('fullpath');
for level = 1:5
    home = fileparts(home);
end
prefix = '';
program = getenv('IGS_LAUNCHER');
if ~isempty(program)
    return
elseif isfolder(fullfile(home, 'module-cli'))
    program = fullfile(home, 'igs');
elseif ~isfile(fullfile(home, 'bin', 'igs.cmd'))
    program = 'igs';
elseif ispc
    program = fullfile(home, 'bin', 'igs.cmd');
else
    % MATLAB's unzip drops the permission to execute.
    program = fullfile(home, 'bin', 'igs');
    prefix = '/bin/sh ';
end
end
