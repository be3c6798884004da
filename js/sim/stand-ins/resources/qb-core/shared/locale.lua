Locale = {}
Locale.__index = Locale

function Locale.new(_, options)
  local language = setmetatable({ phrases = {}, fallback = options.fallbackLang }, Locale)
  language:extend(options.phrases or {})
  return language
end

function Locale:extend(phrases, prefix) StandIn.values.flatten(phrases, self.phrases, prefix) end

function Locale:has(key) return self.phrases[key] ~= nil end

function Locale:t(key, values)
  local phrase = self.phrases[key]
  if type(phrase) ~= 'string' then return self.fallback and self.fallback:t(key, values) or key end
  return (phrase:gsub('%%{(.-)}', function(name)
    for known, value in pairs(values or {}) do
      if tostring(known) == name then return tostring(value) end
    end
  end))
end
