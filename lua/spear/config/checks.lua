if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__NumberIsNaN = ____lualib.__TS__NumberIsNaN
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sorted = ____lists.sorted
local sortedEntries = ____lists.sortedEntries
local function suggestions()
    return require("spear.util.suggest")
end
local function texts()
    return require("spear.util.text")
end
local MAX_QUOTED_LENGTH = 80
function ____exports.isTable(value)
    return type(value) == "table"
end
local function keysAre(keyType, value)
    return ____exports.isTable(value) and __TS__ArrayEvery(
        __TS__ObjectKeys(value),
        function(____, key) return type(key) == keyType end
    )
end
function ____exports.isList(value)
    return keysAre("number", value)
end
function ____exports.describe(value)
    if type(value) == "string" then
        return ("\"" .. (#value > MAX_QUOTED_LENGTH and __TS__StringSlice(value, 0, MAX_QUOTED_LENGTH) .. "..." or value)) .. "\""
    end
    if ____exports.isTable(value) then
        return ____exports.isList(value) and "a list" or "a table"
    end
    return type(value) == "function" and "a function" or tostring(value)
end
function ____exports.reject(path, problems, problem)
    problems[#problems + 1] = path == "" and problem or (path .. ": ") .. problem
    return nil
end
function ____exports.expected(what)
    return function(value, path, problems) return ____exports.reject(
        path,
        problems,
        (("expected " .. what) .. ", got ") .. ____exports.describe(value)
    ) end
end
function ____exports.checkThat(what, test)
    return function(value, path, problems)
        local ____test_result_0
        if test(value) then
            ____test_result_0 = value
        else
            ____test_result_0 = ____exports.expected(what)(value, path, problems)
        end
        return ____test_result_0
    end
end
____exports.boolean = ____exports.checkThat(
    "true or false",
    function(value) return type(value) == "boolean" end
)
____exports.text = ____exports.checkThat(
    "a string",
    function(value) return type(value) == "string" end
)
____exports.number = ____exports.checkThat(
    "a number",
    function(value) return type(value) == "number" and not __TS__NumberIsNaN(value) end
)
____exports.positive = ____exports.checkThat(
    "a number above 0",
    function(value) return type(value) == "number" and value > 0 end
)
function ____exports.callable()
    return ____exports.checkThat(
        "a function",
        function(value) return type(value) == "function" end
    )
end
function ____exports.withExtraCheck(check, problem)
    return function(value, path, problems)
        local checked = check(value, path, problems)
        local ____temp_1
        if checked == nil then
            ____temp_1 = nil
        else
            ____temp_1 = problem(checked)
        end
        local found = ____temp_1
        local ____temp_2
        if found == nil then
            ____temp_2 = checked
        else
            ____temp_2 = ____exports.reject(path, problems, found)
        end
        return ____temp_2
    end
end
function ____exports.oneOf(names, what)
    return function(value, path, problems)
        if __TS__ArrayIncludes(names, value) then
            return value
        end
        local hint = type(value) == "string" and suggestions().suggestion(value, names) or ""
        local wanted = what or texts().joinWithOr(__TS__ArrayMap(
            names,
            function(____, name) return ____exports.describe(name) end
        ))
        return ____exports.reject(
            path,
            problems,
            ((("expected " .. wanted) .. ", got ") .. ____exports.describe(value)) .. hint
        )
    end
end
function ____exports.byType(what, checks)
    return function(value, path, problems)
        local ____isList_result_3
        if ____exports.isList(value) then
            ____isList_result_3 = checks.list
        else
            ____isList_result_3 = nil
        end
        local check = ____isList_result_3 or checks[type(value)]
        return (check or ____exports.expected(what))(value, path, problems)
    end
end
function ____exports.listOf(check)
    return function(value, path, problems)
        if not ____exports.isList(value) then
            return ____exports.expected("a list")(value, path, problems)
        end
        local positions = __TS__ObjectKeys(value)
        table.sort(positions)
        return filterMap(
            positions,
            function(position) return check(
                value[position],
                ((path .. "[") .. tostring(position)) .. "]",
                problems
            ) end
        )
    end
end
function ____exports.oneOrMany(check)
    return ____exports.byType(
        "a string or a list of strings",
        {
            string = check,
            list = ____exports.listOf(check)
        }
    )
end
local function childPath(path, key)
    return path == "" and key or (path .. ".") .. key
end
function ____exports.mapOf(checkFor)
    return function(value, path, problems)
        if not ____exports.isTable(value) then
            return ____exports.expected("a table")(value, path, problems)
        end
        local named = {}
        for key, item in pairs(value) do
            if type(key) == "string" then
                named[key] = item
            end
        end
        if not keysAre("string", value) then
            ____exports.reject(path, problems, "expected named entries, got a list")
        end
        local sound = {}
        for ____, ____value in ipairs(sortedEntries(named)) do
            local key = ____value[1]
            local item = ____value[2]
            local checked = checkFor(key)(
                item,
                childPath(path, key),
                problems
            )
            if checked ~= nil then
                sound[key] = checked
            end
        end
        return sound
    end
end
function ____exports.record(fields)
    local known = fields
    local function unknown(key)
        return function(_, path, problems) return ____exports.reject(
            path,
            problems,
            "unknown option" .. suggestions().suggestion(
                key,
                sorted(__TS__ObjectKeys(known))
            )
        ) end
    end
    return ____exports.mapOf(function(key) return known[key] or unknown(key) end)
end
function ____exports.strictRecord(fields, required)
    if required == nil then
        required = {}
    end
    local check = ____exports.record(fields)
    return function(value, path, problems)
        local sound = check(value, path, problems)
        if sound == nil or not ____exports.isTable(value) then
            return nil
        end
        local missing = __TS__ArrayFind(
            required,
            function(____, key) return value[key] == nil end
        )
        if missing ~= nil then
            return ____exports.reject(path, problems, ("\"" .. missing) .. "\" is missing")
        end
        local isSpoilt = __TS__ArraySome(
            __TS__ObjectKeys(fields),
            function(____, key) return value[key] ~= nil and sound[key] == nil end
        )
        local ____isSpoilt_4
        if isSpoilt then
            ____isSpoilt_4 = nil
        else
            ____isSpoilt_4 = sound
        end
        return ____isSpoilt_4
    end
end
local MAX_LISTED = 10
function ____exports.summarizeErrors(input, problems)
    local listed = __TS__ArraySlice(problems, 0, MAX_LISTED)
    if #problems > MAX_LISTED then
        listed[#listed + 1] = ("and " .. tostring(#problems - MAX_LISTED)) .. " more"
    end
    return #listed == 1 and (input .. ": ") .. (listed[1] or "") or table.concat(
        __TS__ArrayConcat({input .. ":"}, listed),
        "\n  "
    )
end
return ____exports
