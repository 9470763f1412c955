if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__Number = ____lualib.__TS__Number
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local gitOutput, gitIn, commitNamed, pathInHeader, changesInPatch, trackedChanges, submoduleChanges, changesSince, ESCAPES, DIFF_ARGUMENTS
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFile = ____fs.isFile
local ____git = require("spear.project.git")
local runGit = ____git.runGit
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local groupedBy = ____lists.groupedBy
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local join = ____paths.join
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
function gitOutput(____bindingPattern0)
    local ____error
    local records
    local isOk
    isOk = ____bindingPattern0.isOk
    records = ____bindingPattern0.records
    ____error = ____bindingPattern0.error
    return isOk and records or fail("git: " .. ____error)
end
function gitIn(root, task)
    local keys = runGit({
        "config",
        "-z",
        "--name-only",
        "--get-regexp",
        "^filter\\."
    }, root, task).records
    local filters = unique(filterMap(
        keys,
        function(key) return capture(key, "^(filter%..*)%.[^.]*$") end
    ))
    local odd = __TS__ArrayFind(
        filters,
        function(____, name) return __TS__StringIncludes(name, "=") end
    )
    if odd ~= nil then
        fail(("git's " .. odd) .. " cannot be switched off, so the changes are not listed")
    end
    local settings = __TS__ArrayFlatMap(
        filters,
        function(____, name) return {name .. ".clean=", name .. ".process=", name .. ".required=false"} end
    )
    local flags = __TS__ArrayFlatMap(
        __TS__ArrayConcat(settings, {"core.hooksPath=/dev/null"}, {"core.quotePath=false"}),
        function(____, each) return {"-c", each} end
    )
    return function(...)
        local args = {...}
        return runGit(
            __TS__ArrayConcat(flags, "--literal-pathspecs", args),
            root,
            task
        )
    end
end
function commitNamed(name, git)
    local hash = unpack(
        __TS__StringStartsWith(name, "-") and ({}) or git("rev-parse", "--verify", "--quiet", name .. "^{commit}").records,
        1,
        1
    )
    local ____temp_0
    if hash == nil then
        ____temp_0 = nil
    else
        ____temp_0 = trim(hash)
    end
    return ____temp_0
end
function pathInHeader(header)
    local half = __TS__StringSlice(header, (#header + 1) / 2)
    if not __TS__StringStartsWith(half, "\"") then
        return string.sub(half, 3)
    end
    return replace(
        string.sub(half, 4, -2),
        "\\([0-7]?[0-7]?.)",
        function(code) return matches(code, "^%d") and string.char(tonumber(code, 8) or 0) or (ESCAPES[code] or code) end
    )
end
function changesInPatch(patch)
    local changes = {}
    for text in string.gmatch(patch, "[^\n]+") do
        do
            local __continue19
            repeat
                local header = withoutPrefix(text, "diff --git ")
                if header ~= nil then
                    changes[#changes + 1] = {path = pathInHeader(header)}
                end
                local start, count = string.match(text, "^@@ %S+ %+(%d+),?(%d*)")
                local change = changes[#changes]
                if start == nil or change == nil then
                    __continue19 = true
                    break
                end
                local first = math.max(
                    __TS__Number(start),
                    1
                )
                local ____change_2, ____ranges_3 = change, "ranges"
                if ____change_2[____ranges_3] == nil then
                    ____change_2[____ranges_3] = {}
                end
                local ____change_ranges_5 = change.ranges
                ____change_ranges_5[#____change_ranges_5 + 1] = {
                    first,
                    first + math.max(
                        tonumber(count) or 1,
                        1
                    ) - 1
                }
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    return changes
end
function trackedChanges(base, git)
    local function patchOf(paths)
        local ____git_7 = git
        local ____array_6 = __TS__SparseArrayNew(unpack(DIFF_ARGUMENTS))
        __TS__SparseArrayPush(
            ____array_6,
            "--patch",
            "--unified=0",
            base,
            "--",
            unpack(paths)
        )
        return ____git_7(__TS__SparseArraySpread(____array_6))
    end
    local whole = patchOf({})
    if whole.isOk then
        return changesInPatch(table.concat(whole.records, ""))
    end
    local ____gitOutput_11 = gitOutput
    local ____git_10 = git
    local ____array_9 = __TS__SparseArrayNew(unpack(DIFF_ARGUMENTS))
    __TS__SparseArrayPush(
        ____array_9,
        "--name-only",
        "-z",
        base,
        "--"
    )
    return __TS__ArrayFlatMap(
        ____gitOutput_11(____git_10(__TS__SparseArraySpread(____array_9))),
        function(____, path)
            local ____patchOf_result_8 = patchOf({path})
            local isOk = ____patchOf_result_8.isOk
            local records = ____patchOf_result_8.records
            return isOk and changesInPatch(table.concat(records, "")) or ({{path = path}})
        end
    )
end
function submoduleChanges(root, base, git, task)
    if not isFile(join(root, ".gitmodules")) then
        return {}
    end
    return __TS__ArrayFlatMap(
        gitOutput(git("ls-files", "--stage", "-z")),
        function(____, record)
            local staged, path = string.match(record, "^160000 (%x+) %d\t(.*)")
            if path == nil then
                return {}
            end
            local old = unpack(
                base == nil and ({}) or git("rev-parse", "--verify", "--quiet", (base .. ":./") .. path).records,
                1,
                1
            )
            local folder = join(root, path)
            if not exists(join(folder, ".git")) then
                return trim(old or "") == staged and ({}) or ({{path = path}})
            end
            local inner = gitIn(folder, task)
            local ____temp_12
            if old == nil then
                ____temp_12 = nil
            else
                ____temp_12 = commitNamed(
                    trim(old),
                    inner
                )
            end
            local commit = ____temp_12
            if commit == nil then
                return {{path = path}}
            end
            return __TS__ArrayMap(
                changesSince(commit, folder, inner, task),
                function(____, change) return __TS__ObjectAssign(
                    {},
                    change,
                    {path = join(path, change.path)}
                ) end
            )
        end
    )
end
function changesSince(base, root, git, task)
    local function listed(flags)
        return __TS__ArrayMap(
            gitOutput(git(
                "ls-files",
                "-z",
                unpack(flags)
            )),
            function(____, path) return {path = withoutSuffix(path, "/") or path} end
        )
    end
    return __TS__ArrayConcat(
        base == nil and listed({"--cached"}) or trackedChanges(base, git),
        listed({"--others", "--exclude-standard"}),
        submoduleChanges(root, base, git, task)
    )
end
local function baseCommit(revision, git)
    local head = commitNamed("HEAD", git)
    if revision == nil then
        return head
    end
    local start, ____end = string.match(revision, "^(.-)%.%.%.?(.*)$")
    if start == nil then
        start = revision
    end
    if ____end == nil then
        ____end = ""
    end
    local function known(name)
        return commitNamed(name == "" and "HEAD" or name, git) or fail(("git knows no revision \"" .. name) .. "\"")
    end
    local base = known(start)
    if known(____end) ~= head then
        fail(("\"" .. ____end) .. "\" is not checked out; a range must end at HEAD")
    end
    local ____git_result_1 = git("merge-base", "HEAD", base)
    local records = ____git_result_1.records
    local ____error = ____git_result_1.error
    return trim(records[1] or fail(____error == "" and ("\"" .. start) .. "\" shares no history with HEAD" or "git: " .. ____error))
end
ESCAPES = {
    a = "",
    b = "\b",
    f = "\f",
    n = "\n",
    r = "\r",
    t = "\t",
    v = "\v"
}
DIFF_ARGUMENTS = wordList("diff-index --no-ext-diff --no-textconv --no-renames --relative --ignore-submodules=all")
function ____exports.changesIn(root, revision, task)
    local git = gitIn(root, task)
    gitOutput(git("rev-parse", "--show-toplevel"))
    local byPath = groupedBy(
        changesSince(
            baseCommit(revision, git),
            root,
            git,
            task
        ),
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    )
    return filterMap(
        sorted(__TS__ObjectKeys(byPath)),
        function(path)
            local ____opt_13 = byPath[path]
            return ____opt_13 and ____opt_13[1]
        end
    )
end
return ____exports
