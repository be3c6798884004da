Ox = StandIn.partial.inert('Ox')

return Ox
