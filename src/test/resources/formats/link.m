function mpc = link
% A triangle with a piecewise offer, a transformer, a unit that is off and a lossy DC line.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
    1 3 0 0 0 0 1 1 0 138 1 1.1 0.9
    2 2 20 0 1.5 0 1 1 0 138 1 1.1 0.9
    7 1 150 0 0 0 2 1 0 69 1 1.1 0.9
];
mpc.bus_name = {'North'; 'Quay'; 'Town'};
mpc.gen = [
    1 90 0 0 0 1 100 1 200 10
    2 80 0 0 0 1 100 1 Inf 0
    7 0 0 0 0 1 100 0 40 0
];
mpc.gen_name = {'Dam'; 'Works'; 'Spare'};
mpc.genfuel = {'hydro'; 'ng'; 'dfo'};
mpc.branch = [
    1 2 0 0.1 0 0 0 0 0 0 1 -360 360
    2 7 0 0.1 0 200 240 0 1.05 2 1 -30 30
    1 7 0 0.1 0 80 95 0 0 0 1 -360 360
];
mpc.gencost = [
    1 0 0 3 0 0 100 1000 200 2500
    2 0 0 3 0.01 30 5 0 0 0
    2 0 0 2 90 0 0 0 0 0
];
mpc.dcline = [1 7 1 0 0 0 0 1 1 -10 15 0 0 0 0 1 0.02];
mpc.dclinecost = [2 0 0 2 0.5 0];
