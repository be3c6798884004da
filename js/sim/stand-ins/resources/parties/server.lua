local partyOf, lastParty = {}, 0

exports('FindGroupByMember', function(playerId) return partyOf[tonumber(playerId)] end)

exports('getGroupMembers', function(party)
  local members = {}
  for playerId, own in pairs(partyOf) do members[#members + 1] = own == party and playerId or nil end
  return members
end)

AddEventHandler('playerDropped', function() partyOf[source] = nil end)

Kit = {}

function Kit.formParty(playerIds)
  lastParty = lastParty + 1
  for _, playerId in ipairs(playerIds) do partyOf[playerId] = lastParty end
end
