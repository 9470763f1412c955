if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____encoding = require("spear.parsers.encoding")
local decodeText = ____encoding.decodeText
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local below = ____paths.below
local dirname = ____paths.dirname
local fromNative = ____paths.fromNative
local isAbsolute = ____paths.isAbsolute
local join = ____paths.join
local normalize = ____paths.normalize
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local ____system = require("spear.host.system")
local IS_WINDOWS = ____system.IS_WINDOWS
local uv = ____system.uv
function ____exports.fromNativePath(path)
    return fromNative(path, IS_WINDOWS)
end
function ____exports.realPath(path)
    for ____, part in ipairs(ancestors(path)) do
        local real = uv.fs_realpath(part)
        if real ~= nil then
            return join(
                ____exports.fromNativePath(real),
                below(part, path) or ""
            )
        end
    end
    return path
end
function ____exports.stat(path)
    local found = uv.fs_stat(path)
    return found
end
local function typeAt(path)
    local ____type = __TS__StringIncludes(path, "\0") and "" or vim.fn.getftype(path)
    if ____type == "link" then
        local ____opt_0 = ____exports.stat(path)
        return ____opt_0 and ____opt_0.type or ""
    end
    return ____type == "dir" and "directory" or ____type
end
function ____exports.isFile(path)
    return typeAt(path) == "file"
end
function ____exports.isFolder(path)
    return typeAt(path) == "directory"
end
function ____exports.exists(path)
    return typeAt(path) ~= ""
end
function ____exports.workingDirectory()
    local folder = uv.cwd()
    local ____temp_2
    if folder == nil then
        ____temp_2 = nil
    else
        ____temp_2 = ____exports.fromNativePath(folder)
    end
    return ____temp_2
end
local realHome = memoize(
    1,
    function(folder) return ____exports.realPath(normalize(____exports.fromNativePath(folder))) end
)
function ____exports.homeFolder()
    local folder = uv.os_homedir()
    local ____temp_3
    if folder == nil then
        ____temp_3 = nil
    else
        ____temp_3 = realHome(folder)
    end
    return ____temp_3
end
function ____exports.absolute(given)
    local path = ____exports.fromNativePath(given)
    if __TS__StringStartsWith(path, "~/") then
        return resolve(
            ____exports.homeFolder() or "/",
            string.sub(path, 3)
        )
    end
    return isAbsolute(path) and normalize(path) or resolve(
        ____exports.workingDirectory() or "/",
        path
    )
end
function ____exports.entryAt(path)
    local entry = uv.fs_lstat(path)
    return entry
end
local function isLink(path)
    local ____opt_4 = ____exports.entryAt(path)
    return (____opt_4 and ____opt_4.type) == "link"
end
function ____exports.isFileType(____type)
    return ____type == "file" or ____type == "linked file"
end
function ____exports.scanFolder(folder, visit)
    local handle = uv.fs_scandir(folder)
    if handle == nil then
        return false
    end
    do
        while true do
            local name, listed = uv.fs_scandir_next(handle)
            if name == nil then
                return true
            end
            local isPlain = listed == "file" or listed == "directory"
            local ____isPlain_8
            if isPlain then
                ____isPlain_8 = listed
            else
                local ____opt_6 = ____exports.stat(join(folder, name))
                ____isPlain_8 = ____opt_6 and ____opt_6.type
            end
            local ____type = ____isPlain_8
            local isLinked = not isPlain and isLink(join(folder, name))
            if ____type == "file" then
                visit(name, isLinked and "linked file" or "file")
            elseif ____type == "directory" then
                visit(name, isLinked and "linked folder" or "folder")
            end
        end
    end
end
function ____exports.failureOf(____error)
    return failure(capture(____error or "", "^%u+: ([^:]+)") or ____error or "it could not be written in full")
end
local MEBIBYTE = 1024 * 1024
function ____exports.readFile(path, mostMebibytes, known)
    local found = known or ____exports.stat(path)
    if found == nil then
        return ____exports.failureOf(select(
            2,
            uv.fs_stat(path)
        ))
    end
    if found.type ~= "file" then
        return failure("it is not a file")
    end
    if found.size > mostMebibytes * MEBIBYTE then
        return failure(("it is larger than " .. tostring(mostMebibytes)) .. " MiB")
    end
    local descriptor, openError = uv.fs_open(path, "r", 0)
    if descriptor == nil then
        return ____exports.failureOf(openError)
    end
    local text, readError = uv.fs_read(descriptor, found.size, 0)
    uv.fs_close(descriptor)
    return text or ____exports.failureOf(readError)
end
function ____exports.readText(path, mostMebibytes, known)
    local bytes = ____exports.readFile(path, mostMebibytes, known)
    return isFailure(bytes) and bytes or decodeText(bytes)
end
function ____exports.textOf(path)
    local text = ____exports.readText(path, 2)
    return type(text) == "string" and text or ""
end
function ____exports.makeFolder(folder)
    if ____exports.isFolder(folder) then
        return nil
    end
    local ok, ____error = pcall(function() return vim.fn.mkdir(folder, "p") end)
    local ____ok_9
    if ok then
        ____ok_9 = nil
    else
        ____ok_9 = failure(causeOf(____error))
    end
    return ____ok_9
end
local READ_WRITE = 438
function ____exports.createFile(path, text)
    local descriptor, openError, code = uv.fs_open(path, "wx", READ_WRITE)
    if descriptor == nil then
        local ____temp_10
        if code == "EEXIST" then
            ____temp_10 = false
        else
            ____temp_10 = ____exports.failureOf(openError)
        end
        return ____temp_10
    end
    local written, writeError = uv.fs_write(descriptor, text, 0)
    uv.fs_close(descriptor)
    if written == #text then
        return true
    end
    uv.fs_unlink(path)
    return ____exports.failureOf(writeError)
end
function ____exports.isReadOnly(path)
    local permissions = vim.fn.getfperm(path)
    return permissions ~= "" and (not __TS__StringIncludes(permissions, "w") or vim.fn.filewritable(path) ~= 1)
end
function ____exports.replaceFile(path, text)
    local target = ____exports.realPath(path)
    if ____exports.isReadOnly(target) then
        return failure("it is read-only")
    end
    local old = ____exports.stat(target)
    local temporary = join(
        dirname(target),
        ".spear-" .. string.format(
            "%d",
            uv.hrtime()
        )
    )
    local made = ____exports.createFile(temporary, text)
    if made ~= true then
        return made == false and failure("its temporary file is in the way") or made
    end
    if old ~= nil then
        uv.fs_chown(temporary, old.uid, old.gid)
        uv.fs_chmod(temporary, old.mode)
    end
    local isMoved, ____error = uv.fs_rename(temporary, target)
    if isMoved == true then
        return nil
    end
    uv.fs_unlink(temporary)
    return ____exports.failureOf(____error)
end
return ____exports
