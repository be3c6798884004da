local phrases = {}

function locale(key, ...)
  local phrase = phrases[key]
  if not phrase then return key end
  return ... and phrase:format(...) or phrase
end

function lib.getLocaleKey() return GetConvar('ox:locale', 'en') end

function lib.getLocales() return phrases end

function lib.locale(language)
  local folder = GetResourceMetadata(cache.resource, 'locales_path', 0) or 'locales'
  local written = {}
  for _, name in ipairs({ 'en', language or lib.getLocaleKey() }) do
    local text = LoadResourceFile(cache.resource, ('%s/%s.json'):format(folder, name))
    StandIn.values.flatten(text and json.decode(text) or {}, written)
  end
  -- A phrase may quote another as ${key}.
  for key, phrase in pairs(written) do
    phrases[key] = type(phrase) == 'string' and phrase:gsub('%${(.-)}', written) or phrase
  end
end

for index = 0, GetNumResourceMetadata(cache.resource, 'ox_lib') - 1 do
  if GetResourceMetadata(cache.resource, 'ox_lib', index) == 'locale' then lib.locale() end
end
