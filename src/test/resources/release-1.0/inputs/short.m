function mpc = short
% The triangle, with more load than its lines can carry.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
	1	3	0	0	0	0	1	1	0	138	1	1.1	0.9;
	2	2	0	0	0	0	1	1	0	138	1	1.1	0.9;
	10	1	300	0	0	0	1	1	0	138	1	1.1	0.9;
];
mpc.gen = [
	1	0	0	0	0	1	100	1	200	0;
	2	0	0	0	0	1	100	1	200	0;
];
mpc.branch = [
	1	2	0.01	0.1	0	0	0	0	0	0	1	-360	360;
	2	10	0.01	0.1	0	0	0	0	0	0	1	-360	360;
	1	10	0.01	0.1	0	80	0	0	0	0	1	-360	360;
];
mpc.gencost = [
	2	0	0	3	0.02	10	0;
	2	0	0	3	0.05	30	0;
];
