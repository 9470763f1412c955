local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local stampOf = ____fs.stampOf
local stat = ____fs.stat
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____system = require("spear.host.system")
local now = ____system.now
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____catalog = require("spear.inference.catalog")
local Catalog = ____catalog.Catalog
local ____paths = require("spear.naming.paths")
local ancestors = ____paths.ancestors
local below = ____paths.below
local dirname = ____paths.dirname
local ____git = require("spear.project.git")
local headsOf = ____git.headsOf
local ____listers = require("spear.project.listers")
local listersFor = ____listers.listersFor
local MOST_FILES = 2000000
local MOST_SECONDS = 10
local FRESH_MILLISECONDS = 2000
local REST_MILLISECONDS = 300000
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
local function passedLimit(catalog, task)
    if catalog.size > MOST_FILES then
        return "it has more than 2,000,000 files"
    end
    return task:elapsed() > MOST_SECONDS * 1000 and ("it took more than " .. tostring(MOST_SECONDS)) .. " s" or nil
end
local function list(root, conventions)
    local task = __TS__New(Task, "listing " .. root)
    local heads = headsOf(root)
    local stamp = stampOfAll(heads)
    for ____, ____value in ipairs(listersFor(root)) do
        local name = ____value.name
        local isExact = ____value.isExact
        local run = ____value.list
        do
            local __continue7
            repeat
                local catalog = __TS__New(Catalog, conventions)
                local sink = {
                    task = task,
                    add = function(path) return catalog:add(path) end,
                    isFull = function() return passedLimit(catalog, task) ~= nil end
                }
                if not run(root, sink) then
                    __continue7 = true
                    break
                end
                local limit = passedLimit(catalog, task)
                if limit == nil then
                    return {
                        catalog = catalog,
                        tool = name,
                        isExact = isExact,
                        freshUntil = now() + FRESH_MILLISECONDS,
                        heads = heads,
                        stamp = stamp
                    }
                end
                warnOnce(((((("gave up listing " .. root) .. " with ") .. name) .. ": ") .. limit) .. "; only the obvious places are searched")
                break
            until true
            if not __continue7 then
                break
            end
        end
    end
    return {
        catalog = __TS__New(Catalog, conventions),
        tool = "none",
        isExact = true,
        freshUntil = now() + REST_MILLISECONDS,
        heads = {},
        stamp = ""
    }
end
function ____exports.noteWritten(file)
    for ____, root in ipairs(ancestors(dirname(file))) do
        local listing, path = listings:get(root), below(root, file)
        if path == nil then
            path = ""
        end
        if listing ~= nil and not listing.catalog:has(path) then
            listing.catalog:add(path)
        end
    end
end
vim.api.nvim_create_autocmd(
    "BufWritePost",
    {
        group = vim.api.nvim_create_augroup("spear_listing", {clear = true}),
        desc = "spear: add a new file to its project's listing",
        callback = function(event)
            ____exports.noteWritten(absolute(event.match))
        end
    }
)
function ____exports.listingOf(root, conventions)
    local kept = listings:get(root)
    if (kept and kept.catalog.conventions) == conventions and kept.stamp == stampOfAll(kept.heads) then
        return kept
    end
    listings:delete(root)
    return listings:set(
        root,
        list(root, conventions)
    )
end
function ____exports.drop(root)
    listings:delete(root)
end
local MOST_COMPARED = 50000
function ____exports.refresh(root)
    local kept = listings:get(root)
    if kept == nil or now() <= kept.freshUntil then
        return false
    end
    listings:delete(root)
    if kept.catalog.size > MOST_COMPARED then
        return true
    end
    local fresh = listings:set(
        root,
        list(root, kept.catalog.conventions)
    )
    local known = setOf(kept.catalog:filesBelow(""))
    local isSame = fresh.catalog.size == kept.catalog.size and __TS__ArrayEvery(
        fresh.catalog:filesBelow(""),
        function(____, path) return known[path] ~= nil end
    )
    if isSame then
        fresh.catalog = kept.catalog
    end
    return not isSame
end
return ____exports
