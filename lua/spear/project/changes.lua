if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local finish = ____process.finish
local start = ____process.start
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local lines = ____text.lines
local trim = ____text.trim
local ____git = require("spear.project.git")
local environment = ____git.environment
local SAFE_GIT = ____git.SAFE_GIT
local function gitIn(root, task)
    local program = findProgram("git", root) or fail("git is not installed")
    return function(args)
        local printed = {}
        local process = start(
            program,
            __TS__ArrayConcat(SAFE_GIT, args),
            root,
            environment(),
            function(records)
                for ____, record in ipairs(records) do
                    printed[#printed + 1] = record
                end
            end
        )
        finish({process}, task)
        return process.exitCode == 0 and printed or nil
    end
end
local function baseOf(revision, git)
    local function commit(name)
        local ____name_startsWith_result_2
        if __TS__StringStartsWith(name, "-") then
            ____name_startsWith_result_2 = nil
        else
            local ____opt_0 = git({"rev-parse", "--verify", "--quiet", name .. "^{commit}"})
            ____name_startsWith_result_2 = ____opt_0 and ____opt_0[1]
        end
        return ____name_startsWith_result_2
    end
    if revision == nil then
        local ____temp_3
        if commit("HEAD") == nil then
            ____temp_3 = nil
        else
            ____temp_3 = "HEAD"
        end
        return ____temp_3
    end
    local known = commit(revision) or fail(("git knows no revision \"" .. revision) .. "\"")
    local ____trim_6 = trim
    local ____opt_4 = git({
        "merge-base",
        "HEAD",
        trim(known)
    })
    return ____trim_6(____opt_4 and ____opt_4[1] or fail(("\"" .. revision) .. "\" shares no history with HEAD"))
end
local DIFF = {
    "-c",
    "core.quotePath=false",
    "diff",
    "--no-ext-diff",
    "--no-textconv",
    "--no-color",
    "--no-renames",
    "--relative",
    "--diff-filter=d"
}
local function changedLines(patch)
    local byPath = {}
    local current = {}
    local isInHeader = false
    for ____, text in ipairs(lines(patch)) do
        do
            local __continue11
            repeat
                if __TS__StringStartsWith(text, "diff --git ") then
                    current = {}
                    isInHeader = true
                end
                local ____isInHeader_7
                if isInHeader then
                    ____isInHeader_7 = capture(text, "^%+%+%+ b/([^\t]*)")
                else
                    ____isInHeader_7 = nil
                end
                local path = ____isInHeader_7
                if path ~= nil then
                    byPath[path] = current
                end
                local line = tonumber(capture(text, "^@@ %S+ %+(%d+)"))
                if line == nil then
                    __continue11 = true
                    break
                end
                isInHeader = false
                current[#current + 1] = math.max(line, 1)
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    return byPath
end
function ____exports.changesIn(root, revision, task)
    local git = gitIn(root, task)
    if git({"rev-parse", "--show-toplevel"}) == nil then
        fail("this is not a git repository")
    end
    local base = baseOf(revision, git)
    local function listed(args)
        return git(args) or fail("git could not list the changes")
    end
    local tracked = base == nil and listed({"ls-files", "-z"}) or listed(__TS__ArrayConcat(
        DIFF,
        {"--name-only"},
        {"-z"},
        {base},
        {"--"}
    ))
    local patch = base == nil and ({}) or listed(__TS__ArrayConcat(
        DIFF,
        {"--unified=0"},
        {"--src-prefix=a/"},
        {"--dst-prefix=b/"},
        {base},
        {"--"}
    ))
    local byPath = changedLines(table.concat(patch, ""))
    local paths = sorted(unique(__TS__ArrayConcat(
        tracked,
        listed({"ls-files", "-z", "--others", "--exclude-standard"})
    )))
    return __TS__ArrayMap(
        paths,
        function(____, path) return {path = path, lines = byPath[path] or ({})} end
    )
end
return ____exports
