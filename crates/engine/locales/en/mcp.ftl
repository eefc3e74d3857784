connect-title = Connect Claude Desktop
disconnect-title = Disconnect Claude Desktop
connect-restart = Quit Claude Desktop and open it again for this to take effect.
connect-not-installed = Claude Desktop wasn’t found on this computer. If you have just installed it, open it once and try again.
connect-no-program = The part of Skillporch that assistants talk to is missing. Install Skillporch again.

mcp-not-offered = No skill called “{ $name }” is on offer. It may have been removed or switched off, or be waiting for a review in Skillporch.
mcp-no-such-file = This skill has no file “{ $name }” that can be read. Give the path of a file inside the skill’s own folder.
mcp-not-text = “{ $name }” is neither text nor a picture, so it can’t be read this way.
cli-mcp-failed = The connection failed: { $cause }
cli-mcp-by-hand = This server is meant to be started by an assistant. To see what goes in its settings: skillporch connect --snippet
