if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____project_2Dfile = require("spear.config.project-file")
local MAX_MEBIBYTES = ____project_2Dfile.MAX_MEBIBYTES
local parseProjectFile = ____project_2Dfile.parseProjectFile
local ____remembered = require("spear.finders.remembered")
local existsOrIsUnsaved = ____remembered.existsOrIsUnsaved
local forget = ____remembered.forget
local setPartner = ____remembered.setPartner
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local existingBuffer = ____buffers.existingBuffer
local isModified = ____buffers.isModified
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local entryAt = ____fs.entryAt
local isFile = ____fs.isFile
local readFile = ____fs.readFile
local realPath = ____fs.realPath
local replaceFile = ____fs.replaceFile
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____moving_2Dbuffers = require("spear.host.moving-buffers")
local reloadIfChanged = ____moving_2Dbuffers.reloadIfChanged
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____encoding = require("spear.parsers.encoding")
local decodeText = ____encoding.decodeText
local UTF8_MARK = ____encoding.UTF8_MARK
local ____json_2Dedits = require("spear.parsers.json-edits")
local jsonString = ____json_2Dedits.jsonString
local withListItem = ____json_2Dedits.withListItem
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local failure = ____failure.failure
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local isInside = ____paths.isInside
local function partnerNamed(given, isThere)
    local partner = absolute(given)
    if not isThere(partner) then
        fail("there is no file " .. given)
    end
    local ____temp_0
    if partner == currentFile() then
        ____temp_0 = fail("a file cannot be its own partner")
    else
        ____temp_0 = partner
    end
    return ____temp_0
end
function ____exports.pin(given)
    local partner = partnerNamed(given, existsOrIsUnsaved)
    setPartner(0, partner)
    inform(((":Other now goes from " .. basename(currentFile())) .. " to ") .. basename(partner))
end
local function withPair(bytes, pair)
    local problems = {}
    local ____parseProjectFile_result_1 = parseProjectFile(".spear.json", bytes, problems)
    local ____pairs = ____parseProjectFile_result_1.pairs
    if problems[1] ~= nil then
        return failure(problems[1])
    end
    if __TS__ArraySome(
        ____pairs,
        function(____, known) return __TS__ArrayEvery(
            pair,
            function(____, path) return __TS__ArrayIncludes(known, path) end
        ) end
    ) then
        return bytes
    end
    local mark = __TS__StringStartsWith(bytes, UTF8_MARK) and UTF8_MARK or ""
    local text = __TS__StringSlice(bytes, #mark)
    if decodeText(bytes) ~= text then
        return failure("it is not in UTF-8")
    end
    local changed = withListItem(
        text,
        "pairs",
        ("[" .. table.concat(
            __TS__ArrayMap(
                pair,
                function(____, path) return jsonString(path) end
            ),
            ", "
        )) .. "]"
    )
    if isFailure(changed) then
        return changed
    end
    local caused = {}
    parseProjectFile(".spear.json", changed, caused)
    return caused[1] == nil and mark .. changed or failure(caused[1])
end
function ____exports.pair(given)
    local ____originOf_result_2 = originOf(currentFile())
    local file = ____originOf_result_2.file
    local project = ____originOf_result_2.project
    local files = {
        file,
        partnerNamed(given, isFile)
    }
    local paths = __TS__ArrayMap(
        files,
        function(____, each) return below(project.root, each) or fail(basename(each) .. " is outside this project") end
    )
    local projectFile = project:absolute(".spear.json")
    local function refuse(cause)
        return fail("no pair saved: .spear.json: " .. cause)
    end
    local buffer = loadedBuffer(projectFile)
    if buffer ~= nil and isModified(buffer) then
        refuse("it has unsaved changes; write it first")
    end
    if not isInside(
        realPath(project.root),
        realPath(projectFile)
    ) then
        refuse("it is a link out of the project")
    end
    local bytes = entryAt(projectFile) == nil and "" or readFile(projectFile, MAX_MEBIBYTES)
    local changed = isFailure(bytes) and bytes or withPair(bytes, paths)
    local ____isFailure_result_4
    if isFailure(changed) then
        ____isFailure_result_4 = changed
    else
        local ____temp_3
        if changed == bytes then
            ____temp_3 = nil
        else
            ____temp_3 = replaceFile(projectFile, changed)
        end
        ____isFailure_result_4 = ____temp_3
    end
    local problem = ____isFailure_result_4
    if problem ~= nil then
        refuse(problem.failure)
    end
    if buffer ~= nil then
        reloadIfChanged(buffer)
    end
    for ____, each in ipairs(__TS__ArrayFlatMap(
        files,
        function(____, path) return asList(existingBuffer(path)) end
    )) do
        forget(each)
    end
    inform(((".spear.json now pairs " .. basename(file)) .. " with ") .. basename(files[2] or ""))
end
return ____exports
