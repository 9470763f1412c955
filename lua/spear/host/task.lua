if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local ____exports = {}
local ____failure = require("spear.util.failure")
local interrupt = ____failure.interrupt
local ____messages = require("spear.host.messages")
local showProgress = ____messages.showProgress
local ____system = require("spear.host.system")
local now = ____system.now
____exports.PROGRESS_DELAY_MILLISECONDS = 333
local POLL_MILLISECONDS = 20
____exports.INTERRUPTED = -2
____exports.Task = __TS__Class()
local Task = ____exports.Task
Task.name = "Task"
function Task.prototype.____constructor(self, doing, maxSeconds)
    if maxSeconds == nil then
        maxSeconds = math.huge
    end
    self.doing = doing
    self.maxSeconds = maxSeconds
    self.started = now()
    self.polled = self.started
    self.reported = self.started
end
function Task.prototype.elapsed(self)
    return now() - self.started
end
function Task.prototype.wait(self, done, milliseconds, progress)
    if milliseconds == nil then
        milliseconds = POLL_MILLISECONDS
    end
    local ____, why = vim.wait(milliseconds, done, POLL_MILLISECONDS, true)
    if why == ____exports.INTERRUPTED then
        interrupt("interrupted, and stopped " .. self.doing)
    end
    self.polled = now()
    if self:elapsed() > self.maxSeconds * 1000 then
        interrupt(((("stopped " .. self.doing) .. " after ") .. tostring(self.maxSeconds)) .. " s")
    end
    local isNews = progress ~= nil or self.reported == self.started
    if isNews and self.polled - self.reported > ____exports.PROGRESS_DELAY_MILLISECONDS then
        self.reported = self.polled
        showProgress((((self.doing .. "... ") .. (progress or "")) .. (progress == nil and "" or " ")) .. "(CTRL-C stops)")
    end
end
function Task.prototype.checkpoint(self, progress)
    if now() - self.polled > POLL_MILLISECONDS then
        self:wait(
            function() return false end,
            0,
            progress
        )
    end
end
return ____exports
