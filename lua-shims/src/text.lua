-- Makes any string valid UTF-8. JavaScript would garble other bytes, and swallow the characters after them.

-- Windows-1252 from 0x80 to 0x9F. Above that, a byte is its own code point.
local CODE_POINTS = {
  0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
  0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
  0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
  0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
}

local function fromWindows1252(byte)
  local code = byte:byte()
  return utf8.char(CODE_POINTS[code - 0x7F] or code)
end

-- A literal is often joined to a player's name, so what is valid UTF-8 is kept. Two sequences are valid only by
-- accident: a sharp s before a closing quote, and a letter before French closing quotation marks.
local function repairSequence(bytes)
  local lead = bytes:byte()
  local length = lead >= 0xF0 and 4 or lead >= 0xE0 and 3 or 2
  local kept = bytes:sub(1, length)
  if not utf8.len(kept) or lead == 0xDF or kept:sub(2) == '\xA0\xBB' then
    kept = ''
  end
  return kept .. bytes:sub(#kept + 1):gsub('.', fromWindows1252)
end

---@param text string
---@return string
return function(text)
  if utf8.len(text) then
    return text
  end
  return (text:gsub('[\x80-\xFF][\x80-\xBF]*', repairSequence))
end
