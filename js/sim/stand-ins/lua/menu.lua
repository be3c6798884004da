-- The menu that a resource has open, whose entries a player can choose.
local menu, entries = {}, {}

---`describe(row, index)` gives a row's label and what choosing it does, or nothing if it cannot be chosen.
function menu.open(rows, describe, staysOpen)
  local keys = {}
  for key in pairs(rows) do keys[#keys + 1] = key end
  table.sort(keys, function(a, b) return type(a) == type(b) and a < b end)
  entries = {}
  for _, key in ipairs(keys) do
    local label, choose = describe(rows[key], key)
    local function use()
      if not staysOpen then menu.close() end
      choose()
    end
    if label and choose then entries[#entries + 1] = { label = label, kind = 'menu', use = use } end
  end
end

function menu.close() entries = {} end

StandIn.offers(function(offer)
  for _, entry in ipairs(entries) do offer(entry) end
end)

return menu
