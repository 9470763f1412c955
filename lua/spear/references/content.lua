if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local isModified = ____buffers.isModified
local textIn = ____buffers.textIn
local ____fs = require("spear.host.fs")
local entryAt = ____fs.entryAt
local fromNativePath = ____fs.fromNativePath
local readFile = ____fs.readFile
local realPath = ____fs.realPath
local stat = ____fs.stat
local ____system = require("spear.host.system")
local uv = ____system.uv
local ____encoding = require("spear.parsers.encoding")
local isBinary = ____encoding.isBinary
local toUtf8 = ____encoding.toUtf8
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local resolve = ____paths.resolve
local MAX_MEBIBYTES = 256
local SAMPLE_BYTES = 65536
function ____exports.contentOf(file, project)
    local entry = entryAt(file)
    local ____temp_2
    if (entry and entry.type) == "link" then
        ____temp_2 = (uv.fs_readlink(file))
    else
        ____temp_2 = nil
    end
    local link = ____temp_2
    local ____temp_3
    if link == nil then
        ____temp_3 = nil
    else
        ____temp_3 = resolve(
            dirname(file),
            fromNativePath(link)
        )
    end
    local linksTo = ____temp_3
    local buffer = project:reader().buffers[file]
    if buffer ~= nil and isModified(buffer) then
        return {
            text = textIn(buffer),
            linksTo = linksTo
        }
    end
    local ____temp_4
    if link == nil then
        ____temp_4 = entry
    else
        ____temp_4 = stat(file)
    end
    local found = ____temp_4
    local isReadElsewhere = link ~= nil and isInside(
        realPath(project.root),
        realPath(file)
    )
    if (found and found.type) ~= "file" or isReadElsewhere then
        return {text = "", linksTo = linksTo}
    end
    local sample = readFile(
        file,
        MAX_MEBIBYTES,
        __TS__ObjectAssign(
            {},
            found,
            {size = math.min(found.size, SAMPLE_BYTES)}
        )
    )
    if not isFailure(sample) and isBinary(sample) then
        return {text = "", linksTo = linksTo}
    end
    local bytes = found.size > SAMPLE_BYTES and readFile(file, MAX_MEBIBYTES, found) or sample
    return isFailure(bytes) and ({text = "", linksTo = linksTo, problem = bytes.failure}) or ({
        text = toUtf8(bytes),
        bytes = bytes,
        linksTo = linksTo
    })
end
return ____exports
