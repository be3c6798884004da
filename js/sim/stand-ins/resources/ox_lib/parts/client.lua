lib.getVehicleProperties = StandIn.entities.vehicleProperties
lib.setVehicleProperties = StandIn.entities.setVehicleProperties

-- Everything has always loaded.
for asset in ('AnimDict AnimSet NamedPtfxAsset StreamedTextureDict AudioBank WeaponAsset'):gmatch('%S+') do
  lib['request' .. asset] = function(name) return name end
end
function lib.requestModel(model) return type(model) == 'string' and joaat(model) or model end
function lib.requestScaleformMovie() return 1 end

lib.marker = {}

function lib.marker.new(marker)
  function marker.draw() DrawMarker(marker.type, StandIn.shapes.vector(marker.coords)) end
  return marker
end

function lib.addKeybind(bind)
  for prefix, listener in pairs({ ['+'] = 'onPressed', ['-'] = 'onReleased' }) do
    RegisterCommand(prefix .. bind.name, function()
      if not bind.disabled and bind[listener] then bind[listener](bind) end
    end, false)
  end
  RegisterKeyMapping('+' .. bind.name, bind.description, 'keyboard', bind.defaultKey or '')
  bind.currentKey = bind.defaultKey
  function bind.getCurrentKey() return bind.currentKey end
  function bind.disable(_, isDisabled) bind.disabled = isDisabled end
  return bind
end
