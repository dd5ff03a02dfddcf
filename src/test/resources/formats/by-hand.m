function net = by_hand()  % a market of three buses, written in every way that people write
%{
net.bus = [ this is never read
  %{
  nested
  %}
%}
net.version = "2"; net.baseMVA = 1e2,
define_constants;
kV = 138;
net.bus = [1, 3, 0, 0, 0, 0, 1, 1, 0, kV, 1, 1.1, .9; 2 2 0 0 0 0 1 1 0 0 1 1.1 0.9  % two rows
    10 1 (100 + 50)*1e3 0 0 0 ... loads in kW
       1 1 -0 kV/sqrt(3) 1 1.1 0.9,
];
net.bus_name = {'It''s 50% north'; "Süd"; 'Town'};
net.gen = [
    1 0 0 Inf -Inf 1 100 1 Inf 0
    2 0 0 Inf -Inf 1 100 1 200 0
]
net.branch = [1 2 0 19.044 0 0 0 0 0 0 1; 2 10 0 19.044 0 0 0 0 0 0 1; 1 10 0 19.044 0 80 0 0 0 0 1];
net.gencost = [repmat([2 0 0 2 10 0], 2, 1); zeros(2, 6)];
net.gencost(2, COST) = 30;
net.notes.author = 'nobody';
net.branch(:, BR_X) = net.branch(:, BR_X) / (kV^2 / net.baseMVA);
in_kw = true;
if ~in_kw
    net = unknown_function(net);
elseif net.bus(end, PD) > 1000
    for i = 1:size(net.bus, 1), net.bus(i, PD) = net.bus(i, PD) ./ 1e3; end
end
fprintf('%d buses\n', size(net.bus, 1));
end
