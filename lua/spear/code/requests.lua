if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local MAX_PATH_LENGTH, ACTIONS_BY_METHOD
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local ____text = require("spear.util.text")
local byteSet = ____text.byteSet
local capture = ____text.capture
local captureAll = ____text.captureAll
local matches = ____text.matches
local wordList = ____text.wordList
local ____words = require("spear.code.words")
local stemOverlap = ____words.stemOverlap
function ____exports.requestOn(line, parsed)
    local verb, rest = string.match(line, "%f[%w_]([gpdv]%l+)%a*[ (]([%l, ~]*[:\"_].*)")
    if verb == nil then
        verb = ""
    end
    if rest == nil then
        rest = ""
    end
    if not __TS__ArrayIncludes(____exports.REQUEST_VERBS, verb) then
        return nil
    end
    local restored = string.sub(
        parsed:restoreStrings(rest),
        1,
        2 * MAX_PATH_LENGTH
    )
    local route = firstResult(
        wordList(parsed.syntax.routeHelpers or ""),
        function(ending) return capture(restored, "^([%l_]+)" .. ending) end
    )
    local path = capture(restored, "^[%l, ~]*\"([^\"?]*/[^\"?]*)")
    local named = capture(restored, "^[%l, ]*:([%l_]+)") or capture(path or "", "/([%l_]+)/?$") or capture(route or "", "^(%l+)_")
    if (route or path or named) == nil then
        return nil
    end
    local isPlain = (route or path) ~= nil and named ~= "new" and named ~= "edit"
    local isOfMany = matches(
        capture(route or path or "", "[^/_]*$") or "",
        "^%l+s$"
    )
    local usual = verb == "get" and (isOfMany and "index" or "show") or ACTIONS_BY_METHOD[verb]
    return {
        verb = verb,
        path = path,
        named = named,
        usual = wordList(isPlain and (usual or "") or "")
    }
end
local HANDLER_FILE_WORDS = "controller view handler route router endpoint resource live"
local REQUEST_FOLDERS = setOf(wordList("feature features request requests controllers functional system"))
MAX_PATH_LENGTH = 200
____exports.REQUEST_VERBS = wordList("get post put patch delete visit request")
function ____exports.isInRequestFolder(path)
    return __TS__ArraySome(
        segments(string.lower(path)),
        function(____, name) return REQUEST_FOLDERS[name] ~= nil end
    )
end
local callsWithPath = memoizeWeakly(function(parsed)
    local outline = parsed:outline()
    local function hasPath(line)
        local ____opt_0 = ____exports.requestOn(
            string.sub(
                outline:text(line),
                1,
                MAX_PATH_LENGTH
            ),
            parsed
        )
        return (____opt_0 and ____opt_0.path) ~= nil
    end
    local function isRequested(verb)
        return __TS__ArraySome(
            outline:linesWith(verb),
            function(____, line) return hasPath(line) end
        )
    end
    local hasClient = __TS__ArraySome(
        {"client.get(", "client.post("},
        function(____, call) return __TS__StringIncludes(
            parsed:code(),
            call
        ) end
    )
    return hasClient or __TS__ArraySome(
        ____exports.REQUEST_VERBS,
        function(____, verb) return isRequested(verb) end
    )
end)
function ____exports.makesRequests(____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    return ____exports.isInRequestFolder(profile.path) or callsWithPath(parsed)
end
____exports.isHandler = memoizeWeakly(function(____bindingPattern0)
    local topics
    local base
    base = ____bindingPattern0.base
    topics = ____bindingPattern0.topics
    return stemOverlap(
        HANDLER_FILE_WORDS,
        table.concat(
            __TS__ArrayConcat(
                {base},
                __TS__ArrayFlatMap(
                    __TS__ArraySlice(topics, -2),
                    function(____, ____bindingPattern0)
                        local words
                        words = ____bindingPattern0.words
                        return words
                    end
                )
            ),
            " "
        )
    ) > 0
end)
ACTIONS_BY_METHOD = {
    get = "index show",
    post = "create store",
    put = "update",
    patch = "update",
    delete = "destroy delete"
}
local PARAMETER_STARTS = byteSet(":{<*(")
local function isParameter(segment)
    return PARAMETER_STARTS[string.byte(segment)] ~= nil
end
function ____exports.matchRoute(wanted, given)
    local skipped = #given - #wanted
    if skipped < 0 then
        return 0
    end
    local at = skipped
    local fixed = 0
    for ____, segment in ipairs(wanted) do
        do
            local __continue20
            repeat
                local ____given_3 = given
                local ____at_2 = at
                at = ____at_2 + 1
                local asked = ____given_3[____at_2 + 1]
                if isParameter(segment) then
                    __continue20 = true
                    break
                end
                if segment ~= asked then
                    return 0
                end
                fixed = fixed + 1
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
    return fixed > 0 and #wanted + fixed or 0
end
function ____exports.verbOn(line)
    return __TS__ArrayFind(
        captureAll(
            string.lower(line),
            "%l+"
        ),
        function(____, word) return ACTIONS_BY_METHOD[word] ~= nil end
    )
end
return ____exports
