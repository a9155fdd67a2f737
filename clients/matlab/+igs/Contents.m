% IGS  Improper Gaussian signaling in K-user MIMO interference channels.
%   Add the folder above this one to the path. Each call runs the Java program igs.
%
%   igs.solve         - Find the transmit signals for some channels.
%   igs.audit         - Check that signals are feasible and stationary.
%   igs.bound         - Bracket the global optimum.
%   igs.check_rates   - Check a function that computes rates.
%   igs.check_solver  - Check a function that computes precoders.
