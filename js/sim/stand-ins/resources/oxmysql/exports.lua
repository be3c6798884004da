local api = {}

for name, method in pairs(MySQL.Async) do
  api[name] = function(...) method(...) end
  api[name .. '_async'], api[name .. 'Sync'] = method.await, method.await
end

StandIn.export(api)
