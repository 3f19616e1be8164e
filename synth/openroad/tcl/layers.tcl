# The share of each metal's tracks that global routing leaves free. The cells' pins take most of M2.
set_global_routing_layer_adjustment M2 0.55
set_global_routing_layer_adjustment M3-$::env(MAX_ROUTING_LAYER) 0.2
set_routing_layers -signal M2-$::env(MAX_ROUTING_LAYER) \
  -clock $::env(MIN_CLK_ROUTING_LAYER)-$::env(MAX_ROUTING_LAYER)
