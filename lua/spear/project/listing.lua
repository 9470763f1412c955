if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFileType = ____fs.isFileType
local scanFolder = ____fs.scanFolder
local stat = ____fs.stat
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local isStampReliable = ____stamp_2Dcache.isStampReliable
local stampOf = ____stamp_2Dcache.stampOf
local ____system = require("spear.host.system")
local now = ____system.now
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____file_2Dindex = require("spear.names.file-index")
local FileIndex = ____file_2Dindex.FileIndex
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local ____git = require("spear.project.git")
local headFiles = ____git.headFiles
local ____ignores = require("spear.project.ignores")
local Ignores = ____ignores.Ignores
local ____listers = require("spear.project.listers")
local tryListers = ____listers.tryListers
local MAX_FILES = 2000000
local MAX_SECONDS = 10
local FRESH_MILLISECONDS = 1000
local RETRY_MILLISECONDS = 300000
local listings = __TS__New(Cache, 4)
local function stampOfAll(files)
    return table.concat(
        __TS__ArrayMap(
            files,
            function(____, file) return stampOf(stat(file)) end
        ),
        ","
    )
end
local function exceededLimit(catalog, task)
    if catalog.size > MAX_FILES then
        return "it has more than 2,000,000 files"
    end
    return task:elapsed() > MAX_SECONDS * 1000 and ("it took more than " .. tostring(MAX_SECONDS)) .. " s" or nil
end
local function listProject(root, conventions, meanwhile, folderStamps)
    if folderStamps == nil then
        folderStamps = {}
    end
    local task = __TS__New(Task, "listing " .. root)
    local heads = __TS__ArrayConcat(
        headFiles(root),
        {join(root, ".gitignore")}
    )
    local started = {
        heads = heads,
        stamp = stampOfAll(heads),
        freshUntil = now() + FRESH_MILLISECONDS,
        folderStamps = folderStamps
    }
    local function empty()
        return {
            catalog = __TS__New(FileIndex, conventions),
            untracked = {},
            added = {}
        }
    end
    local made = tryListers(
        root,
        function(____bindingPattern0)
            local run
            local isExact
            local name
            name = ____bindingPattern0.name
            isExact = ____bindingPattern0.isExact
            run = ____bindingPattern0.list
            local listing = __TS__ObjectAssign(
                {},
                started,
                empty(),
                {tool = name, isExact = isExact}
            )
            local catalog = listing.catalog
            local untracked = listing.untracked
            local sink = {
                task = task,
                meanwhile = meanwhile,
                add = function(paths) return catalog:add(paths) end,
                addUntracked = function(paths)
                    catalog:add(paths)
                    for ____, path in ipairs(paths) do
                        untracked[path] = true
                    end
                end,
                isFull = function() return exceededLimit(catalog, task) ~= nil end
            }
            return run(sink) and listing or nil
        end
    )
    local limit = made and exceededLimit(made.catalog, task)
    if made ~= nil and limit == nil then
        return made
    end
    if limit ~= nil then
        warnOnce("stopped listing the project, since " .. limit)
    end
    return __TS__ObjectAssign(
        {},
        started,
        empty(),
        {
            isExact = true,
            freshUntil = now() + RETRY_MILLISECONDS,
            heads = {},
            stamp = ""
        }
    )
end
local function hasChanged(root, ____bindingPattern0)
    local added
    local folderStamps
    local catalog
    catalog = ____bindingPattern0.catalog
    folderStamps = ____bindingPattern0.folderStamps
    added = ____bindingPattern0.added
    local ignores = __TS__New(Ignores, root)
    local task = __TS__New(Task, "listing " .. root)
    local pending = unique(__TS__ArrayConcat(
        {""},
        __TS__ObjectKeys(folderStamps)
    ))
    local isChanged = false
    for ____, folder in ipairs(pending) do
        do
            local __continue17
            repeat
                task:checkpoint()
                local found = stat(join(root, folder))
                if found == nil then
                    folderStamps[folder] = nil
                elseif folderStamps[folder] == stampOf(found) then
                    __continue17 = true
                    break
                else
                    folderStamps[folder] = isStampReliable(found) and stampOf(found) or ""
                end
                local unseen = setOf(catalog:filesIn(folder))
                scanFolder(
                    join(root, folder),
                    function(name, ____type)
                        local path = join(folder, name)
                        if unseen[path] ~= nil then
                            unseen[path] = nil
                        elseif isFileType(____type) then
                            if not isChanged then
                                isChanged = not ignores:covers(path, false)
                            end
                        elseif ____type == "folder" and not (folderStamps[path] ~= nil) and (catalog:hasFolder(path) or not ignores:covers(path, true)) then
                            pending[#pending + 1] = path
                        end
                    end
                )
                if not isChanged then
                    isChanged = __TS__ArraySome(
                        __TS__ObjectKeys(unseen),
                        function(____, path) return not (added[path] ~= nil) end
                    )
                end
                __continue17 = true
            until true
            if not __continue17 then
                break
            end
        end
    end
    return isChanged
end
function ____exports.noteWritten(file)
    for ____, root in ipairs(ancestors(dirname(file))) do
        local listing = listings:get(root)
        if (listing and listing.tool) ~= nil and not listing.catalog:has(below(root, file) or "") then
            listing.freshUntil = 0
        end
    end
end
vim.api.nvim_create_autocmd(
    "BufWritePost",
    {
        group = vim.api.nvim_create_augroup("spear_listing", {clear = true}),
        desc = "spear: note a file that its project's listing lacks",
        callback = function(event)
            ____exports.noteWritten(absolute(event.match))
        end
    }
)
local function isCurrent(root, listing)
    if listing.stamp ~= stampOfAll(listing.heads) then
        return false
    end
    if now() <= listing.freshUntil then
        return true
    end
    if listing.tool == nil then
        return false
    end
    local checked = now()
    listings:delete(root)
    if hasChanged(root, listing) then
        return false
    end
    listings:set(root, listing).freshUntil = checked + FRESH_MILLISECONDS
    return true
end
function ____exports.listingOf(root, conventions, meanwhile)
    local kept = listings:get(root)
    if (kept and kept.catalog.conventions) == conventions and isCurrent(root, kept) then
        return kept
    end
    local stamps = kept and kept.folderStamps
    listings:delete(root)
    return listings:set(
        root,
        listProject(root, conventions, meanwhile, stamps)
    )
end
function ____exports.dropListing(root)
    listings:delete(root)
end
return ____exports
