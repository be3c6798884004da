exports('ShowInput', function(form)
  local answers, byName = StandIn.screen.fillIn(form.inputs), {}
  for index, field in ipairs(form.inputs) do byName[field.name] = tostring(answers[index] or '') end
  return byName
end)
