mpc.bus = [1 3 0; 2 1 4e1 / (2 + 2)];
mpc.gen = [1 0 0 Inf -Inf 1 100 1 sqrt(9)^2];
mpc.branch = [1 2 0 0 0 0 0 0 0 0 true];
mpc.bus_name = {'Ash; %'; "Birch"};
pf = 0.5;
mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) * pf;
for k = 1:2 mpc.branch(mpc.branch(:, 1) == k, 11) = 0; end
