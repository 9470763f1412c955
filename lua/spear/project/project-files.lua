if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__New = ____lualib.__TS__New
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferName = ____buffers.bufferName
local ____fs = require("spear.host.fs")
local readFile = ____fs.readFile
local realPath = ____fs.realPath
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local StampCache = ____stamp_2Dcache.StampCache
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local segments = ____paths.segments
local function checks()
    return require("spear.config.checks")
end
local PROJECT_FILE_NAMES = {".spear.json", ".projections.json"}
local projectFiles = __TS__New(
    StampCache,
    50,
    function(path, _, outdated)
        local reader = require("spear.config.project-file")
        local bytes = readFile(path, reader.MAX_MEBIBYTES)
        local content = isFailure(bytes) and bytes.failure or bytes
        if (outdated and outdated.content) == content then
            return outdated
        end
        local problems = isFailure(bytes) and ({bytes.failure}) or ({})
        local name = basename(path)
        local settings = isFailure(bytes) and reader.noSettings() or reader.parseProjectFile(name, bytes, problems)
        if #problems > 0 then
            warn(checks().summarizeErrors(
                bufferName(path),
                problems
            ))
        end
        return {
            file = __TS__ObjectAssign(
                {},
                settings,
                {
                    path = path,
                    folder = dirname(path),
                    problems = problems
                }
            ),
            content = content
        }
    end
)
function ____exports.projectFilesAbove(start, disk)
    local files = {}
    for ____, folder in ipairs(ancestors(start)) do
        for ____, name in ipairs(PROJECT_FILE_NAMES) do
            local ____disk_has_result_4
            if disk:has(folder, name) then
                local ____opt_2 = projectFiles:get(join(folder, name))
                ____disk_has_result_4 = ____opt_2 and ____opt_2.file
            else
                ____disk_has_result_4 = nil
            end
            local file = ____disk_has_result_4
            if file ~= nil then
                files[#files + 1] = file
            end
        end
    end
    return files
end
function ____exports.mayLeadTo(____bindingPattern0, path, root)
    local projections
    local folder
    folder = ____bindingPattern0.folder
    projections = ____bindingPattern0.projections
    local inside = below(
        realPath(#projections > 0 and isInside(root, folder) and root or folder),
        realPath(path)
    )
    return inside ~= nil and not __TS__ArrayIncludes(
        segments(string.lower(inside)),
        ".git"
    )
end
return ____exports
