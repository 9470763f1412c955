if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____fs = require("spear.host.fs")
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____system = require("spear.host.system")
local uv = ____system.uv
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____root = require("spear.project.root")
local isRepository = ____root.isRepository
local possibleRoots = ____root.possibleRoots
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
____exports.SCOPES = {
    dir = function(project) return project.folder end,
    module = function(project) return project:module() end,
    repo = function(project) return table.remove(__TS__ArrayFilter(
        possibleRoots(project.folder),
        function(____, folder) return isRepository(folder, project.disk) end
    )) or fail("this file is in no repository") end
}
function ____exports.changeDirectory(scope)
    local folder = ____exports.SCOPES[scope](originOf(currentFile()).project)
    if not isFolder(folder) then
        fail(folder .. " does not exist yet")
    end
    local hasVariable = __TS__StringIncludes(folder, "$")
    if hasVariable then
        uv.chdir(folder)
    end
    vim.fn.chdir(hasVariable and "." or folder)
    inform("now in " .. folder)
end
return ____exports
