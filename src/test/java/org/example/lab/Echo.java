package org.example.lab;

import jakarta.websocket.OnMessage;
import jakarta.websocket.server.ServerEndpoint;

@ServerEndpoint("/lab-echo")
public class Echo {
    @OnMessage
    public String echo(String message) {
        return message;
    }
}
