if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local DOT = ____bytes.DOT
local SLASH = ____bytes.SLASH
local lastPosition = ____bytes.lastPosition
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local find = ____text.find
local replace = ____text.replace
local COLON = 58
function ____exports.rootOf(path)
    if string.byte(path, 1) ~= SLASH then
        local ____temp_0
        if string.byte(path, 2) == COLON then
            ____temp_0 = capture(path, "^%a:/")
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end
    local ____temp_1
    if string.byte(path, 2) == SLASH then
        ____temp_1 = capture(path, "^//[^/]+/[^/]+/")
    else
        ____temp_1 = nil
    end
    return ____temp_1 or "/"
end
function ____exports.isAbsolute(path)
    return ____exports.rootOf(path) ~= nil
end
function ____exports.fromNative(path, windows)
    if not windows then
        return __TS__StringStartsWith(path, "//") and replace(path, "^/+", "/") or path
    end
    local slashed = replace(
        replace(
            replace(path, "\\", "/"),
            "^//%?/UNC/",
            "//"
        ),
        "^//%?/",
        ""
    )
    return replace(
        slashed,
        "^%a:",
        function(drive) return string.upper(drive) end
    )
end
function ____exports.comparable(path)
    local root = ____exports.rootOf(path)
    return (root == nil or root == "/") and path or string.lower(path)
end
function ____exports.segments(path)
    return captureAll(path, "[^/]+")
end
function ____exports.normalize(path)
    local hasPlainEnds = string.byte(path, 1) ~= DOT and string.byte(path, -1) ~= SLASH
    if hasPlainEnds and not __TS__StringIncludes(path, "/.") and not __TS__StringIncludes(path, "//") then
        return path
    end
    local root = ____exports.rootOf(path) or ""
    local kept = {}
    for ____, segment in ipairs(____exports.segments(__TS__StringSlice(path, #root))) do
        if segment ~= ".." then
            if segment ~= "." then
                kept[#kept + 1] = segment
            end
        elseif #kept > 0 and kept[#kept] ~= ".." then
            table.remove(kept)
        elseif root == "" then
            kept[#kept + 1] = segment
        end
    end
    return root .. table.concat(kept, "/")
end
function ____exports.join(folder, name)
    if folder == "" or name == "" then
        return folder .. name
    end
    return string.byte(folder, -1) == SLASH and folder .. name or (folder .. "/") .. name
end
function ____exports.resolve(folder, path)
    return ____exports.normalize(____exports.isAbsolute(path) and path or ____exports.join(folder, path))
end
function ____exports.basename(path)
    return string.sub(
        path,
        lastPosition(path, SLASH) + 1
    )
end
function ____exports.dirname(path)
    local slash = lastPosition(path, SLASH)
    local root = slash > 3 and string.byte(path, 2) ~= SLASH and "" or (____exports.rootOf(path) or "")
    return slash <= #root and root or string.sub(path, 1, slash - 1)
end
function ____exports.splitExtension(name)
    local dot = lastPosition(name, DOT)
    if dot <= 1 then
        return name, ""
    end
    return string.sub(name, 1, dot - 1), string.sub(name, dot + 1)
end
function ____exports.extensionOf(path)
    local dot = lastPosition(path, DOT)
    local isInName = dot > 1 and string.byte(path, dot - 1) ~= SLASH and (find(path, "/", dot, true)) == nil
    return isInName and string.sub(path, dot + 1) or ""
end
function ____exports.stemOf(path)
    local stem = ____exports.splitExtension(____exports.basename(path))
    return stem
end
function ____exports.rootName(name)
    local dot = find(name, ".", 2, true)
    return dot == nil and name or string.sub(name, 1, dot - 1)
end
function ____exports.below(folder, path)
    if folder == "" then
        return path
    end
    local start = string.sub(path, 1, #folder)
    if start ~= folder and ____exports.comparable(start) ~= ____exports.comparable(folder) then
        return nil
    end
    if #path == #folder or string.byte(folder, -1) == SLASH then
        return string.sub(path, #folder + 1)
    end
    return string.byte(path, #folder + 1) == SLASH and string.sub(path, #folder + 2) or nil
end
function ____exports.isInside(folder, path)
    return ____exports.below(folder, path) ~= nil
end
function ____exports.relativePath(folder, path)
    local from = ____exports.segments(____exports.comparable(folder))
    local shared = commonPrefixLength(
        from,
        ____exports.segments(____exports.comparable(path))
    )
    local up = #from == shared and ({"."}) or __TS__ArrayMap(
        __TS__ArraySlice(from, shared),
        function() return ".." end
    )
    return table.concat(
        __TS__ArrayConcat(
            up,
            __TS__ArraySlice(
                ____exports.segments(path),
                shared
            )
        ),
        "/"
    )
end
function ____exports.ancestors(folder)
    local all = {folder}
    do
        local parent = ____exports.dirname(folder)
        while parent ~= all[#all] do
            all[#all + 1] = parent
            parent = ____exports.dirname(parent)
        end
    end
    return all
end
return ____exports
