local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____text = require("spear.base.text")
local withoutPrefix = ____text.withoutPrefix
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFileType = ____fs.isFileType
local native = ____fs.native
local scan = ____fs.scan
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local start = ____process.start
local ____paths = require("spear.naming.paths")
local join = ____paths.join
local SLASH = ____paths.SLASH
local ____ignores = require("spear.project.ignores")
local Ignores = ____ignores.Ignores
local NEVER_SEARCHED = ____ignores.NEVER_SEARCHED
____exports.SAFE_GIT = {"-c", "core.fsmonitor=", "-c", "protocol.allow=never"}
local ____array_0 = __TS__SparseArrayNew(unpack(____exports.SAFE_GIT))
__TS__SparseArrayPush(____array_0, "ls-files", "-z")
local GIT = {__TS__SparseArraySpread(____array_0)}
local ____temp_4 = {"git"}
local ____array_1 = __TS__SparseArrayNew(unpack(GIT))
__TS__SparseArrayPush(____array_1, "--cached", "--recurse-submodules")
local ____temp_3 = {__TS__SparseArraySpread(____array_1)}
local ____array_2 = __TS__SparseArrayNew(unpack(GIT))
__TS__SparseArrayPush(
    ____array_2,
    "--others",
    "--exclude-standard",
    unpack(__TS__ArrayMap(
        NEVER_SEARCHED,
        function(____, name) return ("--exclude=" .. name) .. "/" end
    ))
)
local ____temp_9 = {
    programs = ____temp_4,
    needs = ".git",
    runs = {
        ____temp_3,
        {__TS__SparseArraySpread(____array_2)}
    },
    accepted = {0}
}
local ____temp_6 = {"rg"}
local ____array_5 = __TS__SparseArrayNew(unpack({
    "--no-config",
    "--files",
    "--null",
    "--hidden",
    "--no-require-git",
    "--no-ignore-parent"
}))
__TS__SparseArrayPush(
    ____array_5,
    unpack(__TS__ArrayMap(
        NEVER_SEARCHED,
        function(____, name) return "--glob=!" .. name end
    ))
)
local ____temp_10 = {
    programs = ____temp_6,
    isNative = true,
    runs = {{__TS__SparseArraySpread(____array_5)}},
    accepted = {0, 1}
}
local ____temp_8 = {"fd", "fdfind"}
local ____array_7 = __TS__SparseArrayNew(unpack({
    "--type=file",
    "--type=symlink",
    "--print0",
    "--hidden",
    "--no-ignore-parent",
    "--color=never"
}))
__TS__SparseArrayPush(
    ____array_7,
    unpack(__TS__ArrayMap(
        NEVER_SEARCHED,
        function(____, name) return "--exclude=" .. name end
    ))
)
local TOOLS = {
    ____temp_9,
    ____temp_10,
    {
        programs = ____temp_8,
        isNative = true,
        runs = {{__TS__SparseArraySpread(____array_7)}},
        accepted = {0}
    }
}
function ____exports.environment()
    local inherited = __TS__ArrayMap(
        __TS__ObjectEntries(vim.fn.environ()),
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return (name .. "=") .. value
        end
    )
    local function isOfRepository(entry)
        return __TS__ArraySome(
            {
                "DIR",
                "WORK_TREE",
                "INDEX_FILE",
                "COMMON_DIR",
                "PREFIX"
            },
            function(____, name) return __TS__StringStartsWith(entry, ("GIT_" .. name) .. "=") end
        )
    end
    return {
        "GIT_NO_LAZY_FETCH=1",
        "GIT_ALLOW_PROTOCOL=none",
        unpack(__TS__ArrayFilter(
            inherited,
            function(____, entry) return not isOfRepository(entry) end
        ))
    }
end
local function receiver(____bindingPattern0, sink)
    local isNative
    isNative = ____bindingPattern0.isNative
    if isNative then
        return function(record)
            local path = native(record)
            sink.add(withoutPrefix(path, "./") or path)
        end
    end
    local previous = ""
    return function(record)
        if record ~= previous and string.byte(record, -1) ~= SLASH then
            sink.add(record)
        end
        previous = record
    end
end
local function run(program, tool, root, sink)
    local env = ____exports.environment()
    local processes = __TS__ArrayMap(
        tool.runs,
        function(____, args) return start(
            program,
            args,
            root,
            env,
            receiver(tool, sink)
        ) end
    )
    local function isOver()
        return sink.isFull() or __TS__ArrayEvery(
            processes,
            function(____, process) return process.exitCode ~= nil end
        )
    end
    do
        local ____try, ____error = pcall(function()
            while not isOver() do
                sink.task:wait(isOver)
            end
        end)
        do
            for ____, process in ipairs(processes) do
                process:stop()
            end
        end
        if not ____try then
            error(____error, 0)
        end
    end
    return sink.isFull() or __TS__ArrayEvery(
        processes,
        function(____, process) return __TS__ArrayIncludes(tool.accepted, process.exitCode or -1) end
    )
end
local function walk(root, sink)
    local ignores = __TS__New(Ignores, root)
    local pending = {""}
    for ____, folder in ipairs(pending) do
        if sink.isFull() then
            break
        end
        sink.task:breathe()
        scan(
            join(root, folder),
            function(name, ____type)
                local path = join(folder, name)
                if isFileType(____type) then
                    sink.add(path)
                elseif ____type == "folder" and not ignores:skips(path, true) then
                    pending[#pending + 1] = path
                end
            end
        )
    end
    return true
end
function ____exports.listersFor(root)
    local found = {}
    for ____, tool in ipairs(TOOLS) do
        do
            local __continue33
            repeat
                if tool.needs ~= nil and not exists(join(root, tool.needs)) then
                    __continue33 = true
                    break
                end
                local name = __TS__ArrayFind(
                    tool.programs,
                    function(____, each) return findProgram(each, root) ~= nil end
                )
                local ____temp_11
                if name == nil then
                    ____temp_11 = nil
                else
                    ____temp_11 = findProgram(name, root)
                end
                local program = ____temp_11
                if name == nil or program == nil then
                    __continue33 = true
                    break
                end
                found[#found + 1] = {
                    name = name,
                    isExact = name == "git",
                    list = function(folder, sink) return run(program, tool, folder, sink) end
                }
                __continue33 = true
            until true
            if not __continue33 then
                break
            end
        end
    end
    local ____array_12 = __TS__SparseArrayNew(unpack(found))
    __TS__SparseArrayPush(
        ____array_12,
        {
            name = "libuv",
            isExact = false,
            list = function(folder, sink) return walk(folder, sink) end
        }
    )
    return {__TS__SparseArraySpread(____array_12)}
end
return ____exports
