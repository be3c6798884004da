Locales = {}

---A language that the manifest has not loaded may be a file that returns its phrases.
local function phrasesOf(language)
  if not Locales[language] then
    local source = LoadResourceFile(GetCurrentResourceName(), ('locales/%s.lua'):format(language))
    Locales[language] = source and assert(load(source))() or Locales[language]
  end
  return Locales[language]
end

function Translate(key, ...)
  local language = Config and Config.Locale or 'en'
  local phrase = (phrasesOf(language) or phrasesOf('en') or {})[key]
  return phrase and phrase:format(...) or ('Translation [%s][%s] does not exist'):format(language, key)
end

function TranslateCap(...) return StandIn.values.capitalise(Translate(...)) end

_G._, _U = Translate, TranslateCap
